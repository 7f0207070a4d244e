"""Lesson 5: how strong a refuge must be."""
