"""The types of axis patterns, in closed form."""
