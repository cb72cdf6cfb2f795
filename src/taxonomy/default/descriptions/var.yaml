var:
  title: variables
  text: "Names for values: how they get them, and where they are known."

var/assignment:
  title: assignment
  text: Binding a name to a value.

var/assignment/explicit:
  title: assignment statement
  text: "`=` stores the value on its right under the target on its left."

var/assignment/explicit/single:
  title: assigning a variable
  text: One variable gets one value.
  example: |-
    age = 12

var/assignment/explicit/constant:
  title: constant
  text: A name in capitals, whose value is not meant to change.
  example: |-
    MAX_LIVES = 3

var/assignment/explicit/throwaway:
  title: ignored value
  text: The name `_` takes a value that is of no use.
  example: |-
    hours, _ = divmod(minutes, 60)

var/assignment/explicit/chained:
  title: chained assignment
  text: Several targets get the same value.
  example: |-
    wins = losses = 0

var/assignment/explicit/negate:
  title: change of sign
  text: A variable is replaced with its opposite.
  example: |-
    speed = -speed

var/assignment/explicit/parallel:
  title: multiple assignment
  text: Two variables get their values at once.
  example: |-
    x, y = 3, 4

var/assignment/explicit/parallel/more_than_two:
  title: assigning three or more at once
  text: At least three variables get their values at once.
  example: |-
    red, green, blue = colour

var/assignment/explicit/parallel/swap:
  title: swapping two values
  text: Two variables exchange their values in one statement.
  example: |-
    left, right = right, left

var/assignment/explicit/parallel/slide:
  title: moving a pair of values forward
  text: The first variable takes the value of the second, which gets a new one.
  example: |-
    old, new = new, old + new

var/assignment/explicit/sequence:
  title: sequence of assignments
  text: Several assignments whose order matters.

var/assignment/explicit/sequence/swap:
  title: swap in three steps
  text: A spare variable holds one value while the other moves.
  example: |-
    spare = left
    left = right
    right = spare

var/assignment/explicit/conditional:
  title: conditional assignment
  text: The value of a variable depends on a condition.

var/assignment/explicit/conditional/verbose:
  title: assignment in both branches
  text: "`if` and `else` assign the same variable."
  example: |-
    if age < 12:
        fare = 5
    else:
        fare = 9

var/assignment/explicit/conditional/compact:
  title: assignment of a conditional expression
  text: One line picks the value.
  example: |-
    fare = 5 if age < 12 else 9

var/assignment/explicit/conditional/corrective:
  title: assignment corrected by an if
  text: A variable gets its usual value, which an `if` may then replace.
  example: |-
    fare = 9
    if age < 12:
        fare = 5

var/assignment/explicit/index:
  title: changing an item
  text: Changes one item of a list, or one entry of a dictionary.
  example: |-
    marks[0] = 15

var/assignment/explicit/slice:
  title: changing a slice
  text: Replaces a whole part of a list.
  example: |-
    queue[:2] = ["Ada"]

var/assignment/explicit/attribute:
  title: setting an attribute
  text: Stores a value in an object.
  example: |-
    player.score = 0

var/assignment/explicit/augmented:
  title: updating a variable (+=, -=…)
  text: An operator joined to `=` updates a variable from its own value.
  example: |-
    score += 10

var/assignment/explicit/augmented/{operator}:
  title: update with {operator}
  text: Updates a variable in place with `{operator}`.
  example: |-
    value {operator} other

var/assignment/explicit/augmented/subscript:
  title: update of an item
  text: An augmented assignment changes an item of a list or of a dictionary.
  example: |-
    counts[letter] += 1

var/assignment/explicit/augmented/subscript/{operator}:
  title: update of an item with {operator}
  text: Updates an item of a collection in place with `{operator}`.
  example: |-
    values[i] {operator} other

var/assignment/expression:
  title: walrus operator (:=)
  text: "`:=` names a value in the middle of an expression."
  example: |-
    while (answer := input()) != "stop":
        print(answer)

var/assignment/unpacking:
  title: assignment with a star
  text: A starred variable takes the remaining items, as a list.
  example: |-
    winner, *others = ranking

var/assignment/implicit:
  title: variables set without =
  text: A variable gets its value without `=`.

var/assignment/implicit/iteration_variable:
  title: loop variable
  text: A `for` assigns its variable at each turn.
  example: |-
    for letter in "rose":
        print(letter)

var/assignment/implicit/iteration_variable/unpacking:
  title: several loop variables
  text: Each element is split among several variables.
  example: |-
    for name, age in ages.items():
        print(name, age)

var/assignment/implicit/iteration_variable/throwaway:
  title: ignored loop variable
  text: The name `_` says that the loop does not use its values.
  example: |-
    rows = [[] for _ in range(3)]

var/assignment/implicit/parameter:
  title: using a parameter
  text: A call assigns each argument to a parameter.
  example: |-
    def double(n):
        return 2 * n

var/assignment/implicit/parameter/self:
  title: self
  text: The parameter that holds the object on which a method is called.
  example: |-
    class Dog:
        def rename(self, name):
            self.name = name

var/assignment/implicit/parameter/throwaway:
  title: ignored parameter
  text: A parameter named `_` is required by the caller, but not used.
  example: |-
    def on_click(_):
        print("Click")

var/assignment/implicit/parameter/vararg:
  title: tuple of extra arguments
  text: A call puts its remaining positional arguments in one variable.
  example: |-
    def count(*items):
        return len(items)

var/assignment/implicit/parameter/kwarg:
  title: dictionary of extra arguments
  text: A call puts its remaining keyword arguments in one variable.
  example: |-
    def names(**options):
        return list(options)

var/assignment/implicit/parameter/kwonlyarg:
  title: variable passed by name only
  text: A call must name this parameter to give it a value.
  example: |-
    def draw(*, width):
        print("-" * width)

var/assignment/implicit/parameter/posonlyarg:
  title: variable passed by position only
  text: A call cannot name this parameter.
  example: |-
    def half(n, /):
        return n / 2

var/assignment/implicit/context_variable:
  title: with … as
  text: "`as` names the resource that a `with` has taken."
  example: |-
    with open("poem.txt") as file:
        poem = file.read()

var/assignment/implicit/exception_variable:
  title: except … as
  text: "`as` names the exception that was caught."
  example: |-
    try:
        save()
    except OSError as error:
        print(error)

var/attribute:
  title: reading an attribute
  text: A dot reaches a value that is stored in an object.
  example: |-
    print(player.score)

var/scope:
  title: scope
  text: The part of a program where a name is known.

var/scope/global:
  title: global variable
  text: It is assigned outside any function, and can be read everywhere.
  example: |-
    score = 0
    print(score)

var/scope/local:
  title: local variable
  text: It exists only in its function or its comprehension.
  example: |-
    def area(side):
        result = side * side
        return result

var/scope/shadowing:
  title: name that hides another
  text: An inner variable hides an outer one of the same name.
  example: |-
    size = 10
    def double(size):
        return 2 * size

var/scope/outer:
  title: using a name from outside a function
  text: A function reads a name that is assigned outside it.

var/scope/outer/constant:
  title: using a constant from outside a function
  text: A function reads a constant that is defined outside it.
  example: |-
    RATE = 0.2
    def tax(price):
        return price * RATE

var/scope/outer/variable:
  title: using a variable from outside a function
  text: A function depends on a variable that is not one of its parameters.
  example: |-
    rate = float(input())
    def tax(price):
        return price * rate

var/scope/declaration:
  title: global and nonlocal
  text: Lets a function assign a variable that is not its own.

var/scope/declaration/global:
  title: global statement
  text: "`global` lets a function assign a variable of the program."
  example: |-
    score = 0
    def win():
        global score
        score += 1

var/scope/declaration/nonlocal:
  title: nonlocal statement
  text: "`nonlocal` lets a function assign a variable of the function around it."
  example: |-
    def counter():
        count = 0
        def tick():
            nonlocal count
            count += 1
            return count
        return tick

var/deletion:
  title: del statement
  text: "`del` removes a name, an item or an attribute."

var/deletion/index:
  title: deleting an item
  text: Removes one item from a list, or one entry from a dictionary.
  example: |-
    del stock["pear"]

var/deletion/slice:
  title: deleting a slice
  text: Removes a whole part of a list.
  example: |-
    del history[:10]

var/deletion/attribute:
  title: deleting an attribute
  text: Removes an attribute from an object.
  example: |-
    del player.shield

var/deletion/unbinding:
  title: deleting a variable
  text: The name is no longer known.
  example: |-
    del draft

var/metasyntactic:
  title: name such as foo or bar
  text: A name such as `foo` or `bar`, which says nothing of its role.
  example: |-
    foo = 42
