"""Lesson 6: how the method was read from the ruins."""
