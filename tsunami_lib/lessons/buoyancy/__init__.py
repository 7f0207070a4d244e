"""Lesson 3: buoyancy, and a building that overturned."""
