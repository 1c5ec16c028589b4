"""What operators ask of their operands: domains, atomization and coercion."""
