"""Occurrence typing: what a condition shows about the values that it tests."""
