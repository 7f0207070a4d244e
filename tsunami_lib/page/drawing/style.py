"""One palette and one type size for every figure.

The strong colours are Okabe and Ito's, which stay apart under every common colour blindness. Each
has one meaning throughout the kit.
"""

INK = "#1c2b36"
MUTED = "#5b6b77"
GRID = "#e3e8ec"

WATER = "#0072b2"  # real water, and its depth h
WATER_FILL = "#cfe7f6"
LOAD = "#c65400"  # design pressure, forces and the load height a·h: darkened to read as text
LOAD_FILL = "#fbdcc2"
RESISTANCE = "#007f5d"  # weight, strength and capacity
RESISTANCE_FILL = "#c8ebdf"
UPLIFT = "#a8508a"  # buoyancy, trapped air, and a second series to compare with
UPLIFT_FILL = "#f1d9e8"
HIGHLIGHT = "#e69f00"  # hinges, debris, and whatever the student is moving
HIGHLIGHT_FILL = "#faeab8"
GUESS = "#5e3c99"  # what the student predicted

CONCRETE = "#e4e6e8"
GROUND = "#e9e1d3"

FONT = "DejaVu Sans"  # ships with matplotlib; browsers without it use Verdana, of like widths
TEXT_SIZE = 13.0
SMALL = 11.5
