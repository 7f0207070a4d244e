"""Lesson 10: checking your own building."""
