"""Normalisation of the AST to the core."""
