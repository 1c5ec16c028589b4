"""A project's own documents, read into a grammar with evidence."""
