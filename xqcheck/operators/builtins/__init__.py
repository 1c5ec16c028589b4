"""Built-in functions whose result type follows their arguments."""
