"""Name resolution: the prolog, imports and the static context."""
