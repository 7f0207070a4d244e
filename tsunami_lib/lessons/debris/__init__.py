"""Lesson 8: debris, and losing a column."""
