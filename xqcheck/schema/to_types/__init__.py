"""Types from the neutral grammar."""
