"""Numbers, formulas, tables and prose as HTML."""
