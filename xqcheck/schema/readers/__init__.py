"""One reader for each kind of schema. Each gives the neutral grammar."""
