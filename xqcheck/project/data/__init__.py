"""Finds and reads the documents that `--data` names."""
