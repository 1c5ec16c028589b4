"""Whether the nodes of a type follow a declaration: if not, why, and on what evidence.

In a schema a child's name selects its declaration, so subtyping splits into one question for each element type
and declaration that meet: `attributes`, `texts` and `children` answer it, and `trees` follows it down.
Comments, instructions, `xsi:` attributes and white space between elements never count.
"""
