"""One module for each command, imported only when that command runs.

A module has `add_arguments(parser)` and `run(arguments)`, which returns the exit status.
"""

# The command's name, its module here, and what it does. The first is the one that needs no name.
COMMANDS = {
    "check": ("check", "check files, folders or - (standard input); the default command"),
    "init": ("init", "write an xqcheck.toml from what the project holds"),
    "type": ("types", "print the inferred type of each query's result, functions and variables"),
    "explain": ("explain", "print a rule's documentation, or list the rules"),
    "show": ("show", "print a query after normalisation or after translation"),
    "needs": ("needs", "list the parts of the schema that the queries read"),
    "prune": ("prune", "write a document without what the queries cannot see"),
    "lsp": ("lsp", "run the language server on standard input and output"),
}
