"""Reads documents into the summaries of `schema.observed`."""
