"""Decides which true statements are worth reporting. No typing rule does.

The rules note every problem that they meet. Some are plainly meant by the author, or harmless on the engine, and are
dropped or made hints here, at the first stage that knows enough:

| Stage                    | Module       | Asks                                                             |
| ------------------------ | ------------ | ---------------------------------------------------------------- |
| a visit of a term        | `visits`     | Do the term and its types show that it is meant?                 |
| a verdict on all visits  | `failures`   | Has a guard foreseen it, or does the engine or a test allow it?  |
| the verdicts of a module | `dead_steps` | Is it a spare alternative, or asserted to be empty?              |
|                          | `documents`  | Does the rest of the module outweigh what the documents show?    |
| the findings of a module | `repeats`    | Does another finding tell the same mistake?                      |
"""
