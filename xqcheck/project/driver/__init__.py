"""Runs over a project: checking, caching and workers."""
