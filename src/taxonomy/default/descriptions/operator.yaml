operator:
  title: operators
  text: The signs and keywords that make a value out of others.

operator/arithmetic:
  title: arithmetic
  text: The operators on numbers.

operator/arithmetic/addition:
  title: addition
  text: "`+` adds two numbers."
  example: |-
    total = price + 5

operator/arithmetic/substraction:
  title: subtraction
  text: "`-` takes a number from another."
  example: |-
    change = paid - price

operator/arithmetic/multiplication:
  title: multiplication
  text: "`*` multiplies two numbers."
  example: |-
    area = width * height

operator/arithmetic/division:
  title: division
  text: "`/` divides, and gives a float even between integers."
  example: |-
    mean = total / count

operator/arithmetic/integer_division:
  title: integer division (//)
  text: "`//` divides and rounds down."
  example: |-
    hours = minutes // 60

operator/arithmetic/modulo:
  title: remainder (%)
  text: "`%` gives what an integer division leaves over."
  example: |-
    units = n % 10

operator/arithmetic/power:
  title: power (**)
  text: "`**` raises a number to a power."
  example: |-
    volume = side ** 3

operator/arithmetic/minus:
  title: minus sign
  text: A `-` before an expression changes its sign.
  example: |-
    debt = -balance

operator/arithmetic/plus:
  title: plus sign
  text: A `+` before a number leaves it as it is.
  example: |-
    step = +1

operator/boolean:
  title: logical operators
  text: "`and`, `or` and `not` combine conditions."

operator/boolean/and:
  title: and operator
  text: True when both conditions are.
  example: |-
    teenager = age >= 13 and age < 20

operator/boolean/or:
  title: or operator
  text: True when at least one condition is.
  example: |-
    free = age < 4 or has_pass

operator/boolean/not:
  title: not operator
  text: Turns true into false, and false into true.
  example: |-
    closed = not opened

operator/boolean/short_circuit:
  title: short-circuit evaluation
  text: The code counts on the right operand being skipped when the left one settles the result.
  example: |-
    ok = count and total / count > 10  # herbarium: short_circuit

operator/boolean/and/short_circuit:
  title: short-circuit and
  text: The right operand would fail if the left one were false, but is then never evaluated.
  example: |-
    ok = word and word[0] == "A"  # herbarium: short_circuit:And

operator/boolean/or/short_circuit:
  title: short-circuit or
  text: The right operand would fail if the left one were true, but is then never evaluated.
  example: |-
    skip = not line or line[0] == ";"  # herbarium: short_circuit:Or

operator/ternary:
  title: conditional expression
  text: "`a if condition else b` picks one of two values."
  example: |-
    unit = "day" if n == 1 else "days"

operator/bitwise:
  title: bitwise operators
  text: They work on the binary digits of integers.

operator/bitwise/and:
  title: bitwise and
  text: "`&` keeps the bits that are set in both operands."
  example: |-
    low = byte & 15

operator/bitwise/or:
  title: bitwise or
  text: "`|` keeps the bits that are set in either operand."
  example: |-
    rights = read | write

operator/bitwise/xor:
  title: exclusive or
  text: "`^` keeps the bits where the operands differ."
  example: |-
    secret = byte ^ key

operator/bitwise/complement:
  title: bitwise complement
  text: "`~` flips every bit."
  example: |-
    others = ~mask

operator/bitwise/shift:
  title: bit shifts
  text: Moving all the bits of an integer sideways.

operator/bitwise/shift/left:
  title: left shift
  text: "`<<` multiplies by a power of two."
  example: |-
    mask = 1 << rank

operator/bitwise/shift/right:
  title: right shift
  text: "`>>` divides by a power of two."
  example: |-
    high = byte >> 4

operator/matrix:
  title: matrix operators
  text: Operators for libraries of linear algebra.

operator/matrix/multiplication:
  title: matrix product
  text: "`@` multiplies two matrices."
  example: |-
    image = rotation @ vector

operator/string:
  title: string operators
  text: "`+`, `*` and `%` applied to text."

operator/string/concatenation:
  title: string concatenation
  text: "`+` puts two strings end to end."
  example: |-
    greeting = "Hello, " + name

operator/string/replication:
  title: repeating a string
  text: "`*` repeats a string."
  example: |-
    rule = "-" * 40

operator/string/format:
  title: formatting with %
  text: "`%` fills the slots of a string, in the style that came before f-strings."
  example: |-
    print("%d petals" % count)

operator/set:
  title: set operators
  text: "`&`, `|`, `-` and `^` applied to sets."

operator/set/intersection:
  title: set intersection with &
  text: "`&` keeps the items that two sets share."
  example: |-
    shared = {1, 2} & {2, 3}

operator/set/union:
  title: set union with |
  text: "`|` gathers the items of two sets."
  example: |-
    together = {1, 2} | {2, 3}

operator/set/difference:
  title: set difference with -
  text: "`-` keeps the items of the first set that the second lacks."
  example: |-
    left = {1, 2} - {2, 3}

operator/set/symmetric_difference:
  title: symmetric difference with ^
  text: "`^` keeps the items that are in only one of two sets."
  example: |-
    unshared = {1, 2} ^ {2, 3}

operator/dictionary:
  title: dictionary operators
  text: "`|` applied to dictionaries."

operator/dictionary/merge:
  title: merging dictionaries
  text: "`|` makes one dictionary out of two. For a key that both have, the second wins."
  example: |-
    settings = defaults | {"size": 12}

operator/list:
  title: list operators
  text: "`+` and `*` applied to lists."

operator/list/concatenation:
  title: list concatenation
  text: "`+` makes a list out of the items of two others."
  example: |-
    route = [home] + stops

operator/list/replication:
  title: repeating a list
  text: "`*` repeats the items of a list, often to give it its initial size."
  example: |-
    counters = [0] * 26

operator/tuple:
  title: tuple operators
  text: "`+` and `*` applied to tuples."

operator/tuple/concatenation:
  title: tuple concatenation
  text: "`+` makes a tuple out of the items of two others."
  example: |-
    rgba = rgb + (255,)

operator/tuple/replication:
  title: repeating a tuple
  text: "`*` repeats the items of a tuple."
  example: |-
    origin = (0,) * 3

operator/bytes:
  title: bytes operators
  text: "`+`, `*` and `%` applied to bytes."

operator/bytes/concatenation:
  title: bytes concatenation
  text: "`+` puts two sequences of bytes end to end."
  example: |-
    packet = b"GET " + b"/"

operator/bytes/replication:
  title: repeating bytes
  text: "`*` repeats a sequence of bytes."
  example: |-
    padding = b"0" * 8

operator/bytes/format:
  title: formatting bytes
  text: "`%` fills the slots of a sequence of bytes."
  example: |-
    header = b"size: %d" % size

operator/unpacking:
  title: unpacking with a star
  text: A star inserts all the items of a collection into the one that is being written.

operator/unpacking/iterable:
  title: unpacking an iterable
  text: "`*items` inserts each item in a list, a tuple or a set."
  example: |-
    route = [home, *stops, home]

operator/unpacking/mapping:
  title: unpacking a dictionary
  text: "`**entries` inserts each entry in another dictionary."
  example: |-
    style = {**defaults, "width": 2}
