"""Findings as the user gets them: suppression, baselines and fixes."""
