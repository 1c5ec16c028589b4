"""Checks on the core that need no types."""
