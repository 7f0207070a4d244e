"""Lesson 4: working back from a broken wall."""
