"""Mistakes that raise no error, but that the types of a term's parts give away."""
