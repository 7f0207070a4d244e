"""A drawing as plain data, and its two writers."""
