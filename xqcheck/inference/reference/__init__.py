"""The paper's general inference for patterns, which the closed forms must agree with."""
