style:
  title: styles
  text: The general manner in which a program is written.

style/imperative:
  title: program without functions
  text: A series of statements, with no function and no class of its own.
  example: |-
    for n in range(3):
        print(n * n)

style/imperative/flat:
  title: program without if or loop
  text: The statements run once each, from top to bottom, with no block.
  example: |-
    name = input()
    print("Hello", name)

style/procedural:
  title: program with functions
  text: The program is split into subroutines, and has no class.
  example: |-
    def greet(name):
        print("Hello", name)

    greet("Ada")

style/functional:
  title: functional style
  text: Functions compute values, with no assignment and no loop.
  example: |-
    def cube(n):
        return n ** 3

    print(cube(4))

style/object_oriented:
  title: object-oriented style
  text: The program defines at least one class.
  example: |-
    class Dog:
        def bark(self):
            print("Woof")

style/one_liner:
  title: one-liner
  text: All the work fits on one line, besides headers, imports and assertions.
  example: |-
    print(input()[::-1])

style/functional_trait:
  title: functional programming tools
  text: Tools of functional programming, in a program of any style.

style/functional_trait/lambda:
  title: use of lambda
  text: A function is written on the spot, as a value.
  example: |-
    oldest = max(people, key=lambda person: person.age)

style/functional_trait/pure_function:
  title: use of a pure function
  text: A function computes its result with no assignment, loop or printing.
  example: |-
    def cube(n):
        return n ** 3

style/functional_trait/higher_order:
  title: functions as arguments
  text: A function is handed to another, which calls it.
  example: |-
    def slope(f, x):
        return (f(x + 0.001) - f(x)) / 0.001

style/functional_trait/map:
  title: use of map
  text: Applies a function to each element.
  example: |-
    numbers = map(int, input().split())

style/functional_trait/filter:
  title: use of filter
  text: Keeps the elements for which a function says yes.
  example: |-
    digits = filter(str.isdigit, text)

style/functional_trait/reduce:
  title: use of reduce
  text: Folds the elements into one value, two at a time.
  example: |-
    from functools import reduce
    from math import gcd
    divisor = reduce(gcd, numbers)

style/functional_trait/accumulate:
  title: use of accumulate
  text: Gives each intermediate result of a fold, such as running totals.
  example: |-
    from itertools import accumulate
    balances = accumulate(amounts)

style/functional_trait/partial:
  title: use of partial
  text: Makes a new function by fixing some arguments of another.
  example: |-
    from functools import partial
    from_binary = partial(int, base=2)

style/naive:
  title: code that could be simpler
  text: Code that works, but that an experienced programmer would write otherwise.

style/naive/return_condition:
  title: returning True or False from an if
  text: The condition is already the answer, and could be returned as it is.
  example: |-
    def is_adult(age):
        if age >= 18:
            return True
        else:
            return False

style/naive/mid_value:
  title: midpoint as (a + b) / 2
  text: "`(low + high) // 2` is right in Python, but overflows in languages with bounded integers."
  example: |-
    middle = (low + high) // 2

style/unpythonic:
  title: code with a more Pythonic form
  text: Code that ignores a shorter way that Python offers.

style/unpythonic/augmented_assignment:
  title: x = x + 1 rather than x += 1
  text: "`x = x + y` could be `x += y`."
  example: |-
    score = score + bonus

style/unpythonic/chained_comparison:
  title: comparisons that could be chained
  text: "`a < b and b < c` could be `a < b < c`."
  example: |-
    inside = 0 <= x and x < width

style/unpythonic/yoda_comparison:
  title: constant on the left
  text: "`0 == x` reads backwards: `x == 0` is the usual order."
  example: |-
    over = 0 == lives

style/unpythonic/swap:
  title: swap with a temporary variable
  text: Three assignments could be `a, b = b, a`.
  example: |-
    spare = left
    left = right
    right = spare

style/unpythonic/find_best_element_index:
  title: largest or smallest without enumerate
  text: "`enumerate` would spare the subscripts."
  example: |-
    for i in range(len(jumps)):
        if jumps[i] > record:
            record = jumps[i]
            winner = i

style/unpythonic/find_first_good_element_index:
  title: first match without enumerate
  text: "`enumerate` would spare the subscripts."
  example: |-
    def locate(names, wanted):
        for i in range(len(names)):
            if names[i] == wanted:
                return i
