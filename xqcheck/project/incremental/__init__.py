"""Checking again after an edit."""
