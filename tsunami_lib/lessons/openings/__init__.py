"""Lesson 2: windows and open storeys."""
