"""An OpenSeesPy model of a building file. It takes nothing from `tsunami_lib`."""
