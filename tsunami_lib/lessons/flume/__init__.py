"""Lesson 11: where a comes from."""
