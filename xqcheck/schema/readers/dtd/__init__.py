"""Document type definitions."""
