"""Options, `xqcheck.toml`, and the roots of a project."""
