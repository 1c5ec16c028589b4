"""What operators and built-ins share about atomic operands: their kinds, their order, and untyped values."""
