"""Lesson 1: the pressure triangle."""
