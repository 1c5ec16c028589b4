"""The wording of type findings."""
