"""Every budget and precision limit, with what it bounds and what is lost past it.

Past a limit a type may grow wider or a question stay open, and the evidence is lowered to match. So a limit can hide
a mistake, but must never invent one. Read a limit as `limits.NAME` where it is used, never at import or as a default
argument, so that a test can shrink it. This module imports nothing.
"""

# Subtyping

# Steps for one emptiness question. Past it, the subtype or disjointness is not proved.
SUBTYPING_STEPS = 20_000
# Products into which one difference of sequence types may fall. Past it, the question stays open.
DIFFERENCE_PIECES = 200
# Counters up to this are unrolled. Larger ones are compared by their bounds first, and nothing is lost.
UNROLLED_COUNTER = 8

# Approximating a type by a regular expression

# Steps to prove that narrowing leaves nothing. Past it, the type is narrowed item by item.
NARROWING_STEPS = 400
# Required children applied to one content model; each multiplies its orders. Further ones only lower evidence.
CONTENT_CONSTRAINTS = 3
# Narrowed item types visited to see whether one is empty. Past it, the item type is kept.
INHABITATION_VISITS = 64
# Possible parents of a descendant that are unfolded to narrow it. Past it, its context is not narrowed.
UNFOLDED_PARENTS = 32
# The furthest position that is typed exactly. Further ones may hold any item of the sequence.
EXACT_POSITIONS = 64

# Printing types

# Steps to prove that a shorter notation means the same. Past it, the longer one is printed.
PRINTING_STEPS = 200
# Alternatives of several items that are compared in pairs. Past it, one that another covers is still printed.
COMPARED_ALTERNATIVES = 12
# Terms printed in the full form of a type, and in a summary. Past it, less content is shown, and then no order.
PRINTED_TERMS = 5000
SUMMARIZED_TERMS = 600
# Alternatives that are tried as one negation. More are printed one by one.
NEGATED_ALTERNATIVES = 16

# Constant folding. Past each of these the call is not folded, and has its declared type.

# Characters or items in a result.
FOLDED_LENGTH = 100_000
# Items that are sorted.
FOLDED_SORT_ITEMS = 1000
# Items that are compared in pairs, as by `distinct-values`.
FOLDED_PAIRWISE_ITEMS = 100
# Steps to match one regular expression.
REGEX_STEPS = 20_000
# Nested groups in a regular expression.
REGEX_NESTING = 60

# One file. Past this budget it gets its static errors and `typing-cut-short`.

# Steps for all the typings of a module. A step is the typing of one term that has parts,
FILE_STEPS = 250_000
# and the module gets this many more for each of its own terms, so that length alone never cuts it short.
STEPS_FOR_EACH_TERM = 8
# The steps that each element type in a modified copy counts for.
STEPS_FOR_A_COPIED_TYPE = 8

# Calls. Past a budget a call has its declared result, with no evidence, and the function is checked on its own.

# One function is typed for at least this many calls,
LEAST_TYPINGS = 4
# and for up to this many,
MOST_TYPINGS = 48
# while the terms typed for it stay below this.
FUNCTION_TERMS = 1800
# Steps for those calls of a function whose arguments differ only in texts, in nodes or in what maps and arrays hold.
# It applies only with no schema and no documents, where such details say little.
ALIKE_CALL_STEPS = 60
# Terms that the calls of one declaration may type, beyond twice the declaration's own size.
CALL_TERMS = 600
# The same for a proof.
THOROUGH_CALL_TERMS = 30_000
# All of a module's declarations together get this many times that, beyond the module's own size.
MODULE_ALLOWANCES = 16
# The same for a proof. Calls must run out of terms well before the file runs out of steps.
THOROUGH_MODULE_ALLOWANCES = 4
# Calls that are typed inside each other.
CALL_DEPTH = 200
# Rounds to the fixed point of a recursion.
RECURSION_ROUNDS = 8
# The same for a proof, where arguments go down a schema level by level.
THOROUGH_RECURSION_ROUNDS = 24
# Rounds after which constructed elements lose their content.
DETAILED_ROUNDS = 7
# Recursive types for one constructor. Past it, its elements may hold anything.
WIDENED_VARIANTS = 12
# Literals and constructed elements in an argument or a result. More become their base types.
PASSED_LITERALS = 16
# Sets of captured values on which an inline function is checked on its own.
CHECKED_CLOSURES = 4
# Parameters of a built-in that `function-lookup` finds. Past it, only its arity is known.
LOOKED_UP_PARAMETERS = 100
# Typings of a module, each with the dead paths found so far set aside.
DEAD_PATH_PASSES = 4

# Loops, sequences and conditions

# Typings of a loop's body, one for each alternative, over all enclosing loops,
LOOP_ALTERNATIVES = 40
# and the terms typed in them. Past either, it is typed once on their union, with no evidence for any.
LOOP_TERMS = 900
# Nodes in the type of a concatenation. Past it, the order is forgotten.
ORDERED_CONCATENATION = 600
# Alternatives in the type of a conditional. Past it, there is one for each kind of item, and the order is forgotten.
BRANCH_ALTERNATIVES = 100
# Literals that the cases of a switch take from a key that may be any text. Past it, only repeated literals are noticed.
EXCLUDED_CASES = 200
# Paths that tests rule out, one after another, in the type of one variable. Past it, the type gives no evidence.
EXCLUDED_PATHS = 60
# Variables or facts in an environment that is copied to add one. Larger ones share their entries, and nothing is lost.
COPIED_BINDINGS = 128
# Paths in a sequence whose lengths are worked out together. More are counted one by one.
RELATED_PATHS = 4
# Times that a condition is typed again to see what it rules out. Further operands are not narrowed.
HYPOTHESES = 12
# Depth of an expression that is known again when it is repeated. Deeper ones are not narrowed.
KEY_DEPTH = 12
# Parts of a sequence in such an expression.
KEY_PARTS = 7
# Items over which a fold or `for-each-pair` is typed one by one.
UNROLLED_FOLD = 4
# Rounds to the fixed point of a fold. Past it, the result is unknown.
FOLD_ROUNDS = 6

# Axes

# Node types that go through a step one by one. More go in bulk, without order or counts.
BULK_NODES = 12
# Possible parents through which a step to named siblings goes one by one.
SIBLING_FRAMES = 40
# Particles on one side of a node that its frame lists. Past it, any of the parent's children may be there.
LISTED_SIBLINGS = 200
# Nodes in the type of a step or a loop. Past it, the order is forgotten.
ORDERED_STEP = 80
# Node types below each of which `//` counts. From more, it counts below all at once.
COUNTED_ORIGINS = 8
# Content models in which descendants are still counted, once any number is evident.
COUNTED_CONTENTS = 30
# Optional attributes and members of repeated choices that a declaration can have, and still mean each of them.
MEANT_OPTIONS = 8
# Definitions of variables and functions that are followed to see what a guard has looked at.
GUARD_DEFINITIONS = 12
# Attribute names in a predicate that narrows the element which it tests.
PREDICATE_ATTRIBUTES = 4
# Possible parents that are narrowed by the child that they are known to have.
NARROWED_PARENTS = 8
# Size of a repeated choice that is narrowed by one known child.
NARROWED_MIXTURE = 40

# Values that are known one by one. Past each of these, they have their base type.

# Items of a sequence, or entries of a map.
KNOWN_ITEMS = 200
# Keys of unknown value that a map is known to have; each doubles the work of comparing two maps.
REQUIRED_KEYS = 4
# Types of entry in a map whose keys are not known.
MAP_ENTRY_TYPES = 200
# Alternatives of a string.
STRING_ALTERNATIVES = 12
# Characters of a computed string.
STRING_LENGTH = 10_000
# Integers of a range.
RANGE_ITEMS = 6
# Pairs of alternatives of an operator's two operands.
OPERAND_PAIRS = 24
# Names of a computed constructor.
COMPUTED_NAMES = 12
# Node types whose names `name` and its kin give.
ACCESSED_NAMES = 12

# Proofs of validity. Past each of these, less is proved.

# Pairs of an element type and a declaration that are compared.
VALIDATED_PAIRS = 20_000
# Steps to compare content with a content model.
CONTENT_STEPS = 40_000
# Children that are tried as the cause of invalid content.
SUSPECTED_CHILDREN = 24
# States of a content model that are followed.
CONTENT_STATES = 200
# Texts that are tried against a simple type.
TEXT_SAMPLES = 200
# Terms typed when a result is typed again, more precisely.
UNFOLDING_TERMS = 600_000
# The same to prove only that a constructor's attributes come first.
SHALLOW_UNFOLDING_TERMS = 20_000
# Constants for one parameter of a recursive function there.
UNFOLDING_CONSTANTS = 6
# Size from which the order of a concatenation is restored there; a little below `ORDERED_CONCATENATION`.
UNFOLDING_CONCATENATION = 500
# Typings of a loop's body there, over all enclosing loops.
UNFOLDING_COPIES = 3000
# Element types whose children remember where they are.
UNFOLDING_PARENTS = 12
# Typings of a body, one for each choice in its variables' content.
UNFOLDING_CASES = 64
# Such choices in one element.
UNFOLDING_VARIANTS = 16
# Rounds to a fixed point there.
UNFOLDING_ROUNDS = 10
# Unfinished questions inside each other there.
UNFOLDING_DEPTH = 3000
# Nodes in the type of a recursive result there. Past it, the order is forgotten.
UNFOLDING_ORDERED_RESULT = 4000

# Updates. Past each of these, an update is neither proved nor blamed.

# Element types in a modified copy that is copied again. Past it, those of one name are merged, without order or counts.
COPIED_ELEMENT_TYPES = 1500
# Sets of attributes among such namesakes. Past it, they may have any attributes.
MERGED_ATTRIBUTE_SETS = 8
# Terms that are searched for the updates of a snapshot.
SNAPSHOT_TERMS = 50_000
# Steps to compare updated content with its content model. Past it, the update and its partners are not reported.
UPDATE_STEPS = 5_000
# Other updates of the same parent that are applied with it.
UPDATE_COMPANIONS = 12
# Declarations of a parent among which one that an update breaks is enough. Of more, it must break half.
UPDATE_PARENTS = 8
# The furthest position for which samples of content are made longer.
UPDATE_POSITION = 10
# Orders of children among those samples.
SAMPLE_PATTERNS = 48
# Samples of each order.
SAMPLE_VARIANTS = 8
# Rounds of a counter in a sample.
SAMPLE_ROUNDS = 24

# Evaluation, for examples. Past each of these, the run decides nothing.

# Calls inside each other.
EVALUATED_CALL_DEPTH = 60
# Integers of a range.
EVALUATED_RANGE = 10_000

# What is shown

# Type tests on a parameter for which a function is shown as overloaded.
INFERRED_ARROWS = 8
# Types of one term that an editor shows apart.
OBSERVED_TYPES = 60
# Paths that `needs` lists for one node type. More are summed up by what they have in common.
LISTED_PATHS = 48

# Reading a project's documents

# Values of one attribute or element that are kept one by one. With more, only their lexical forms are known.
LISTED_VALUES = 48
# Characters in such a value. A longer one is no code, so it ends the list too.
LISTED_VALUE_LENGTH = 80
# Kinds of element held in memory before they are added to the summary. Nothing is lost.
ELEMENT_SHAPES = 20_000

# Reading schemas

# Combinations of attributes and content that one RELAX NG element keeps apart. More are merged: the element then
# allows their mixtures, and output that is built for it is not proved valid.
RELAXNG_ALTERNATIVES = 64
# Patterns in one RELAX NG element, with its references expanded. Past it, the schema is refused.
RELAXNG_PATTERN_SIZE = 1_000_000
# Texts that are guessed for a simple type. If none is valid, the type has no sample.
SAMPLE_GUESSES = 100
# Characters in a sample text, and items in a sample list. A type that needs more has no sample.
SAMPLE_LENGTH = 10_000
SAMPLE_LIST_ITEMS = 1000

# The search for examples. Past each of these a finding may be left without one.

# Seconds for one finding.
EXAMPLE_SECONDS = 1.9
# Documents that are tried for one finding.
EXAMPLE_TRIALS = 2500
# Steps to evaluate the query on one document.
EXAMPLE_EVALUATION_STEPS = 20_000
# Elements and attributes in the smallest content of an element.
EXAMPLE_NODES = 2000
# Node types of a finding for which a first document is made, and the ancestors of each that are followed.
EXAMPLE_SEEDS = 5
EXAMPLE_SEED_DEPTH = 30
# Elements or attributes that one edit tries, of those that a step could find.
EXAMPLE_GOALS = 12
# Evaluations of one step, and values compared with one node, that lead to edits.
EXAMPLE_VISITS = 4
# Values of other nodes that are offered to a node, so that joins succeed.
EXAMPLE_JOINED_VALUES = 8
# Literals of the query that are offered to a node, and the longest of them.
EXAMPLE_LITERALS = 10
EXAMPLE_LITERAL_LENGTH = 300
# The largest number in the query that is taken for a count of nodes.
EXAMPLE_COUNT = 20
# Sample values of one simple type.
EXAMPLE_SAMPLES = 12

# Reading a module

# Declarations that fail to parse. Past it the text is hardly XQuery, and the rest of it is only outlined.
BROKEN_DECLARATIONS = 100
# Undefined names for which a near one is sought. Further ones are reported without a suggestion.
SUGGESTIONS = 100
# Parameters of a function that is referred to by name, as `concat#9` is. Past it, the function is unknown.
REFERENCED_PARAMETERS = 1000
# Tokens that the editor adds to finish the text before the cursor. Past it, nothing is offered there.
FINISHING_TOKENS = 200

# A long run

# Objects, of some 100 bytes each, that a process gains before it forgets how it typed earlier files. Only time is lost.
KEPT_OBJECTS = 5_000_000
