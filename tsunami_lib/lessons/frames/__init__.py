"""Lesson 7: pushing a frame to collapse."""
