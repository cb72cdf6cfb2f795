# The weight of each taxon, and its plain level: 1 beginner, 2 easy, 3 intermediate, 4 advanced,
# 5 expert. Decimals order the concepts of one level.

# These must be taught. A descendant that is not listed only describes how the construct is used.
constructs:
  # Values and variables
  call/subroutine: 1.0
  type/sequence/string: 1.0
  var/assignment: 1.1
  type/number: 1.2
  operator/arithmetic: 1.3
  call/subroutine/builtin/input: 1.4
  call/subroutine/method: 1.7
  import: 1.9

  # Conditions and loops
  flow/conditional: 2.0
  condition: 2.0
  type/boolean: 2.1
  flow/conditional/else: 1.9
  flow/conditional/else/if: 2.2
  operator/boolean: 2.2
  flow/loop/for: 2.5
  flow/loop/while: 2.6
  flow/loop/while/infinite: 2.8
  flow/loop/exit/early/break: 2.8
  flow/loop/continue: 2.9
  call/class/construct: 2.9

  # Collections and functions
  type/sequence/list: 3.0
  subscript/index: 3.0
  subscript/slice: 3.1
  type/sequence/tuple: 3.3
  def/subroutine: 3.4
  def/subroutine/parameter/arg: 3.4
  def/subroutine/return: 3.5
  operator/ternary: 3.5
  type/non_sequence/dictionary: 3.6
  type/non_sequence/set: 3.8
  operator/bitwise: 3.8
  def/subroutine/parameter/default: 3.8
  type/sequence/list/comprehension: 3.9
  type/sequence/list/nested: 3.3

  # Larger programs
  pattern/file: 4.0
  flow/context_manager: 4.1
  flow/exception/catch: 4.1
  type/non_sequence/dictionary/comprehension: 4.2
  type/non_sequence/set/comprehension: 4.2
  def/subroutine/recursive: 4.2
  def/subroutine/parameter/vararg: 4.2
  def/subroutine/parameter/kwarg: 4.2
  def/subroutine/function/anonymous: 4.3
  flow/exception/raise: 4.4
  flow/match: 4.4
  call/unpacking: 4.4
  operator/unpacking: 4.4
  var/assignment/unpacking: 4.4
  def/class: 4.5
  def/subroutine/method: 4.5
  def/subroutine/generator/expression: 4.5
  def/subroutine/nested: 4.6
  var/assignment/expression: 4.6
  def/subroutine/method/naming/magic/operator: 4.7
  def/class/inheritance: 4.8
  def/subroutine/method/flavor/property: 4.9
  def/subroutine/decorated: 4.9

  # Beyond a first course
  def/subroutine/generator: 5.1
  def/class/inheritance/multiple: 5.3
  type/annotation/generic: 5.5
  def/subroutine/coroutine: 5.7
  flow/await: 5.7
  flow/loop/for/async: 5.7
  flow/context_manager/async: 5.7
  def/class/metaclass: 5.9

# These can be looked up. Here too, a descendant that is not listed is a description.
names:
  call/keyword_argument: 3.0
  call/keyword_argument/key: 4.3
  call/subroutine/helper: 3.5
  condition/belonging: 3.0
  condition/divisibility: 2.2
  condition/identity: 3.8
  def/class/attribute: 4.6
  def/class/dataclass: 5.0
  def/subroutine/higher_order: 4.6
  def/subroutine/method/flavor/class: 5.0
  def/subroutine/method/flavor/static: 5.0
  def/subroutine/nested/closure: 4.6
  flow/assertion: 4.0
  flow/conditional/nested: 2.3
  flow/exception/else: 4.3
  flow/exception/finally: 4.4
  flow/loop/exit/early/break/else: 3.8
  flow/loop/nested: 2.9
  import/personal: 4.0
  operator/arithmetic/integer_division: 1.6
  operator/arithmetic/modulo: 1.6
  operator/arithmetic/power: 1.6
  operator/matrix: 5.0
  pattern/elements/accumulate/count: 2.7
  pattern/elements/accumulate/find/best: 3.1
  pattern/elements/accumulate/frequencies: 3.7
  pattern/elements/accumulate/into_dictionary: 3.7
  pattern/elements/accumulate/into_list: 3.1
  pattern/elements/accumulate/into_set: 3.8
  pattern/elements/accumulate/into_string: 3.0
  pattern/elements/accumulate/product: 2.7
  pattern/elements/accumulate/summation: 2.7
  pattern/elements/characters: 2.8
  pattern/elements/find/first_good: 3.2
  pattern/elements/satisfy/all: 3.2
  pattern/elements/satisfy/some: 3.2
  pattern/expression/mean: 1.8
  pattern/inputs/accumulate: 2.8
  pattern/inputs/find/first_good: 2.8
  pattern/inputs/sentinel: 2.8
  pattern/states/accumulate/count: 2.7
  subscript/index/key: 3.6
  type/annotation: 4.0
  type/null: 3.5
  type/number/complex: 3.0
  type/sequence/bytearray: 4.8
  type/sequence/bytes: 4.6
  type/sequence/string/literal/formatted: 1.6
  type/sequence/string/literal/formatted/specification: 1.8
  var/assignment/explicit/parallel: 2.9
  var/assignment/explicit/parallel/swap: 2.9
  var/deletion: 3.4

# Each of these is a name, and so is each of its descendants, at the level of the nearest one listed.
families:
  call/subroutine/builtin: 3.5
  call/subroutine/builtin/abs: 1.8
  call/subroutine/builtin/casting: 3.3
  call/subroutine/builtin/casting/bool: 2.1
  call/subroutine/builtin/casting/float: 1.5
  call/subroutine/builtin/casting/int: 1.5
  call/subroutine/builtin/casting/str: 1.5
  call/subroutine/builtin/exit: 2.8
  call/subroutine/builtin/format: 1.8
  call/subroutine/builtin/len: 2.5
  call/subroutine/builtin/max: 2.8
  call/subroutine/builtin/min: 2.8
  call/subroutine/builtin/open: 4.0
  call/subroutine/builtin/pow: 1.8
  call/subroutine/builtin/print: 1.0
  call/subroutine/builtin/quit: 2.8
  call/subroutine/builtin/range: 2.5
  call/subroutine/builtin/round: 1.7
  call/subroutine/builtin/super: 4.8
  call/subroutine/builtin/type: 1.5
  call/subroutine/method/mutable_duck: 3.3
  call/subroutine/method/non_sequence: 3.7
  call/subroutine/method/number: 4.0
  call/subroutine/method/number_duck: 4.0
  call/subroutine/method/sequence: 3.3
  call/subroutine/method/sequence/list: 3.1
  call/subroutine/method/sequence/string: 2.8
  call/subroutine/method/sequence_duck: 3.1
  def/subroutine/method/naming/magic: 4.8
  def/subroutine/method/naming/magic/__init__: 4.5
  flow/exception/catch: 4.1
  flow/exception/raise: 4.4
  import/standard: 4.3
  import/standard/math: 1.9
  import/standard/random: 2.5
  import/standard/time: 2.8
  import/standard/turtle: 2.5
  import/third_party: 4.5
  operator/dictionary: 3.7
  operator/list: 3.2
  operator/set: 3.8
  operator/string: 1.6
  pattern/algorithm: 3.9
  pattern/algorithm/euclid: 3.0
  pattern/file: 4.0
  var/scope/declaration: 3.9

# The other taxa under these roots cost nothing.
descriptions: [call, def, flow, meta, operator, pattern, style, subscript, type, var]

# Programs use these on the way to something else, so the lesson that first shows one is not about it.
background:
  - call/class/construct
  - call/keyword_argument
  - call/subroutine
  - call/subroutine/builtin/len
  - call/subroutine/builtin/open
  - call/subroutine/method
  - condition
  - def/subroutine/method
  - def/subroutine/method/naming/magic/__init__
  - def/subroutine/parameter/arg
  - def/subroutine/return
  - flow/context_manager
  - import
  - import/personal
  - import/standard/__future__
  - pattern
  - pattern/file
  - type/boolean
  - type/null
  - type/number
  - type/sequence/string
  - var/assignment
