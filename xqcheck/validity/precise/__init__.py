"""A second, closer typing of results, for proofs that the ordinary one cannot give. `unfolder` explains it."""
