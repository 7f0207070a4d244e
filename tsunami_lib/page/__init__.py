"""How any lesson is shown. It knows no lesson and no host."""
