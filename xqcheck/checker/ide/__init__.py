"""What the editor asks of typing: the types at a place, and reuse between edits."""
