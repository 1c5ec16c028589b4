"""Whether the nodes of a type follow a declaration: if not, why, and on what evidence.

Subtyping splits into one *obligation* for each element type and declaration that meet: `attributes`, `texts` and
`children` check it, and `trees` follows it down. In an XSD or a DTD a child's name selects its declaration. In
RELAX NG several may have that name, and `namesakes` chooses among them.
Comments, instructions, `xsi:` attributes and white space between elements never count.
"""
