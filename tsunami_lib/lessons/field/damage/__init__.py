"""Schematic drawings of the damage modes."""
