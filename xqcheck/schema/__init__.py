"""RELAX NG, XSD and DTD, through one neutral grammar, to types. Sample documents give an observed grammar."""
