"""Lines of working as data: those that the design check and several lessons share."""
