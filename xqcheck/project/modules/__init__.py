"""The modules of a project: their imports, dialects and schemas."""
