type:
  title: values and types
  text: The kinds of values that a program handles.

type/number:
  title: numbers
  text: Integers, floating-point numbers and complex numbers.

type/number/integer:
  title: integer
  text: A whole number, as large as needed.
  example: |-
    age = int("12")

type/number/integer/literal:
  title: integer value
  text: A whole number written in the code.
  example: |-
    petals = 5

type/number/integer/literal/zero:
  title: zero
  text: The integer `0`, where counts, sums and indexes start.
  example: |-
    score = 0

type/number/floating_point:
  title: float
  text: A number with a fractional part, stored approximately.
  example: |-
    height = float("1.75")

type/number/floating_point/literal:
  title: decimal number
  text: A number written with a point or an exponent.
  example: |-
    gravity = 9.81

type/number/floating_point/literal/zero:
  title: zero as a float
  text: "`0.0`, a zero that is a float."
  example: |-
    distance = 0.0

type/number/complex:
  title: complex number
  text: A number with a real part and an imaginary part.
  example: |-
    z = complex(3, 4)

type/number/complex/literal:
  title: imaginary number
  text: A number followed by `j`.
  example: |-
    z = 3 + 4j

type/number/complex/literal/zero:
  title: complex zero
  text: "`0j`, a zero that is a complex number."
  example: |-
    z = 0j

type/number/magic:
  title: magic number
  text: A number that stands in the code with no name to explain it.
  example: |-
    def seconds(days):
        return days * 86400

type/boolean:
  title: boolean
  text: "A truth value: `True` or `False`."
  example: |-
    answered = bool(text)

type/boolean/literal:
  title: True or False
  text: "`True` or `False`, written in the code."

type/boolean/literal/True:
  title: "True"
  text: The value of a condition that holds.
  example: |-
    playing = True

type/boolean/literal/False:
  title: "False"
  text: The value of a condition that fails.
  example: |-
    found = False

type/null:
  title: no value (None)
  text: The type of `None`.

type/null/literal:
  title: "None"
  text: The value that stands for "nothing", or "not yet".
  example: |-
    winner = None

type/ellipsis:
  title: ellipsis
  text: The type of `...`.

type/ellipsis/literal:
  title: three dots (...)
  text: "`...` stands for something left out: a body to write, or the other axes of an array."
  example: |-
    answer = ...

type/sequence:
  title: strings, lists and tuples
  text: "Collections whose items have positions: strings, lists, tuples and bytes."

type/sequence/string:
  title: string
  text: A text, as a sequence of characters that cannot be changed.
  example: |-
    digits = str(2024)

type/sequence/string/literal:
  title: text in quotes
  text: A text between quotes.
  example: |-
    flower = "tulip"

type/sequence/string/literal/empty:
  title: empty string
  text: '`""`, a text with no character.'
  example: |-
    result = ""

type/sequence/string/literal/formatted:
  title: f-string
  text: After an `f`, the expressions between braces are replaced with their values.
  example: |-
    print(f"Hello, {name}")

type/sequence/string/literal/formatted/specification:
  title: formatting in an f-string
  text: After a colon, a field sets its width, its alignment or its decimals.
  example: |-
    print(f"{price:.2f}")

type/sequence/string/literal/formatted/conversion:
  title: "!r or !s in an f-string"
  text: "`!r`, `!s` or `!a` chooses how a value is turned into text."
  example: |-
    print(f"Unknown word {word!r}")

type/sequence/string/literal/template:
  title: t-string
  text: After a `t`, the text and its fields are kept apart, for a function to assemble safely.
  example: |-
    page = t"<h1>{title}</h1>"

type/sequence/string/literal/special:
  title: special characters
  text: A string holds escape sequences or characters beyond ASCII.
  example: |-
    print("one\ntwo")

type/sequence/string/literal/special/{escape}:
  title: escape sequence {escape}
  text: A string holds `{escape}`.

type/sequence/string/literal/special/box_drawing:
  title: box-drawing characters
  text: Lines and corners that draw frames in text.
  example: |-
    print("┌──┐")

type/sequence/string/literal/special/cjk_unified_ideographs:
  title: Chinese characters
  text: The ideographs of Chinese, Japanese and Korean.
  example: |-
    flower = "花"

type/sequence/string/literal/special/dingbats:
  title: decorative symbols
  text: Ornaments such as ticks, crosses and stars.
  example: |-
    print("✔ done")

type/sequence/string/literal/special/emojis:
  title: emojis
  text: Small pictures that are characters like any other.
  example: |-
    print("🌻")

type/sequence/string/literal/special/game_tiles_and_cards:
  title: playing cards and tiles
  text: The characters for cards, dominoes and mahjong tiles.
  example: |-
    ace = "🂡"

type/sequence/list:
  title: list
  text: A sequence that can grow, shrink and change.
  example: |-
    letters = list("rose")

type/sequence/list/nested:
  title: list of lists
  text: A list whose items are lists, such as the rows of a grid.
  example: |-
    grid = [[1, 2], [3, 4]]

type/sequence/list/literal:
  title: creating a list
  text: Items between square brackets.
  example: |-
    primes = [2, 3, 5]

type/sequence/list/literal/empty:
  title: empty list
  text: "`[]`, a list that waits to be filled."
  example: |-
    basket = []

type/sequence/list/comprehension:
  title: list comprehension
  text: A list described by a formula and a `for`.
  example: |-
    squares = [n * n for n in range(10)]

type/sequence/tuple:
  title: tuple
  text: A sequence that cannot be changed, often a few values that go together.
  example: |-
    frozen = tuple(cards)

type/sequence/tuple/literal:
  title: creating a tuple
  text: Values separated by commas.
  example: |-
    point = (3, 4)

type/sequence/tuple/literal/empty:
  title: empty tuple
  text: "`()`, a tuple with no item."
  example: |-
    path = ()

type/sequence/bytes:
  title: bytes
  text: "Raw data: a sequence of integers from 0 to 255 that cannot be changed."
  example: |-
    data = bytes([72, 105])

type/sequence/bytes/literal:
  title: creating bytes
  text: Quotes after a `b`.
  example: |-
    signature = b"GIF89a"

type/sequence/bytearray:
  title: byte array
  text: A sequence of bytes that can be changed.
  example: |-
    buffer = bytearray(16)

type/non_sequence:
  title: dictionaries and sets
  text: Collections that find their items by value, not by position.

type/non_sequence/dictionary:
  title: dictionary
  text: A collection that links keys to values.
  example: |-
    ages = dict(pairs)

type/non_sequence/dictionary/literal:
  title: creating a dictionary
  text: "Pairs `key: value` between braces."
  example: |-
    stock = {"pear": 3, "plum": 8}

type/non_sequence/dictionary/literal/empty:
  title: empty dictionary
  text: "`{}`, a dictionary that waits to be filled."
  example: |-
    counts = {}

type/non_sequence/dictionary/comprehension:
  title: dictionary comprehension
  text: A dictionary described by a key, a value and a `for`.
  example: |-
    squares = {n: n * n for n in range(10)}

type/non_sequence/set:
  title: set
  text: A collection with no order and no duplicates.
  example: |-
    letters = set("banana")

type/non_sequence/set/literal:
  title: creating a set
  text: Items between braces.
  example: |-
    weekend = {"Saturday", "Sunday"}

type/non_sequence/set/comprehension:
  title: set comprehension
  text: A set described by a formula and a `for`.
  example: |-
    lengths = {len(word) for word in words}

type/annotation:
  title: type hints
  text: They tell readers and checkers which type is expected. Python does not enforce them.

type/annotation/parameter:
  title: type hint on a parameter
  text: The type of a parameter follows a colon.
  example: |-
    def greet(name: str):
        print("Hello", name)

type/annotation/return:
  title: type hint on a result
  text: The type of the result follows an arrow.
  example: |-
    def half(n) -> float:
        return n / 2

type/annotation/variable:
  title: type hint on a variable
  text: The type of a variable or of a field follows a colon.
  example: |-
    score: int = 0

type/annotation/parameterized:
  title: type with arguments
  text: Brackets tell what a collection holds, as in `list[int]`.
  example: |-
    marks: list[int] = []

type/annotation/union:
  title: union of types
  text: The value has one of several types, as in `int | None`.
  example: |-
    winner: str | None = None

type/annotation/alias:
  title: type alias
  text: Gives a name to a type.
  example: |-
    type Grid = list[list[int]]

type/annotation/generic:
  title: generic definition
  text: A type parameter lets a function or a class work with any type, consistently.
  example: |-
    def last[T](items: list[T]) -> T:
        return items[-1]

type/annotation/generic/bound:
  title: bounded type parameter
  text: The type parameter accepts only certain types.
  example: |-
    def older[T: Person](a: T, b: T) -> T:
        return a if a.age > b.age else b

type/annotation/generic/default:
  title: type parameter with a default
  text: The type that is meant when none is given.
  example: |-
    class Box[T = int]:
        content: T

type/annotation/generic/variadic:
  title: variadic type parameter
  text: "`*Ts` stands for any number of types."
  example: |-
    type Row[*Ts] = tuple[int, *Ts]

type/annotation/generic/signature:
  title: parameter specification
  text: "`**P` stands for all the parameters of a function."
  example: |-
    type Hook[**P] = Callable[P, None]
