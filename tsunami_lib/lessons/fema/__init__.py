"""Lesson 9: Japan beside FEMA P-646."""
