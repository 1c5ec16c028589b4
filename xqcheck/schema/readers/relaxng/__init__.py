"""Reads RELAX NG, in either syntax, into the neutral grammar."""
