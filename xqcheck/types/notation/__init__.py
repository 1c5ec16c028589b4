"""Types as text: the parser and printer of the notation, and the nearest XQuery sequence types."""
