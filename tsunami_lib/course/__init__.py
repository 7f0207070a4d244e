"""For a lecturer: problem sheets, marking and handouts."""
