"""The CDuce-like calculus: its terms and patterns, and the translation into it. `inference` types it."""
