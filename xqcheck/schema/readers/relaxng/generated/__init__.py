"""Written by `make parser` from grammars/RelaxNGCompact.g4."""
