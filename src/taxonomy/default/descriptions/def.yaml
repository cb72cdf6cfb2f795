def:
  title: functions and classes
  text: "Giving a name to a piece of program: a function or a class."
  example: |-
    def double(n):
        return 2 * n

def/class:
  title: defining a class
  text: "`class` defines a new type of object, with its data and its methods."
  example: |-
    class Counter:
        def __init__(self):
            self.value = 0

def/class/attribute:
  title: class attribute
  text: A variable set in the body of a class, which all its objects share.
  example: |-
    class Spider:
        legs = 8

def/class/inheritance:
  title: inheritance
  text: A class extends another, and gets its attributes and methods.
  example: |-
    class Rose(Flower):
        thorny = True

def/class/inheritance/multiple:
  title: multiple inheritance
  text: A class extends several others at once.
  example: |-
    class Ivy(Plant, Climber):
        evergreen = True

def/class/dataclass:
  title: data class
  text: "`@dataclass` writes the constructor and the comparison of a class from its list of fields."
  example: |-
    from dataclasses import dataclass

    @dataclass
    class Point:
        x: float
        y: float

def/class/decorated:
  title: decorated class
  text: A decorator completes or replaces a class once it is defined.
  example: |-
    @register
    class Rose:
        thorny = True

def/class/metaclass:
  title: metaclass
  text: The class names the class that builds it.
  example: |-
    from abc import ABCMeta

    class Shape(metaclass=ABCMeta):
        sides = 0

def/subroutine:
  title: defining a function
  text: "`def` names a block that can be run again and again: a function, a procedure or a method."

def/subroutine/function:
  title: function that returns a value
  text: A function that returns a value.
  example: |-
    def double(n):
        return 2 * n

def/subroutine/function/anonymous:
  title: lambda function
  text: "`lambda` makes a function out of one expression, without naming it."
  example: |-
    pairs.sort(key=lambda pair: pair[1])

def/subroutine/function/pure:
  title: pure function
  text: "A function that only computes its result: no assignment, no loop, no input or output, nothing random."
  example: |-
    def area(width, height):
        return width * height

def/subroutine/function/impure:
  title: function with variables or side effects
  text: A function that assigns, loops, reads, prints or draws at random on the way to its result.
  example: |-
    def mean(marks):
        total = sum(marks)
        return total / len(marks)

def/subroutine/function/predicate:
  title: function that returns True or False
  text: A function that answers yes or no. It is known by a name such as `is_…`, `has_…` or `can_…`.
  example: |-
    def is_adult(age):
        return age >= 18

def/subroutine/procedure:
  title: function that returns nothing
  text: A function that acts, and returns nothing.
  example: |-
    def greet(name):
        print("Hello", name)

def/subroutine/procedure/test:
  title: test function
  text: A procedure that checks other code. Its name starts or ends with `test`.
  example: |-
    def test_double():
        assert double(4) == 8

def/subroutine/coroutine:
  title: async function
  text: "`async def` defines a function that can pause while it waits, and let others run."
  example: |-
    async def title_of(url):
        page = await fetch(url)
        return page.title

def/subroutine/generator:
  title: generator
  text: With `yield`, a function hands out its values one at a time, on demand.
  example: |-
    def squares(n):
        for i in range(n):
            yield i * i

def/subroutine/generator/expression:
  title: generator expression
  text: A comprehension in round brackets, whose values are computed only when asked for.
  example: |-
    squares = (n * n for n in numbers)

def/subroutine/generator/delegation:
  title: yield from
  text: A generator hands out all the values of another iterable.
  example: |-
    def flatten(rows):
        for row in rows:
            yield from row

def/subroutine/return:
  title: return statement
  text: "`return` ends a function at once."

def/subroutine/return/something:
  title: returning a value
  text: "`return` ends a function and gives its result to the caller."
  example: |-
    def half(n):
        return n / 2

def/subroutine/return/nothing:
  title: return without a value
  text: A bare `return`, or `return None`, leaves a function without a result.
  example: |-
    def greet(name):
        if not name:
            return
        print("Hello", name)

def/subroutine/parameter:
  title: parameters
  text: The names under which a function receives its arguments.

def/subroutine/parameter/arg:
  title: function with parameters
  text: A parameter that takes one argument, by position or by name.
  example: |-
    def double(n):
        return 2 * n

def/subroutine/parameter/no:
  title: function without parameters
  text: A function that takes no argument.
  example: |-
    def greet():
        print("Hello")

def/subroutine/parameter/vararg:
  title: "*args parameter"
  text: A starred parameter gathers any number of positional arguments in a tuple.
  example: |-
    def mean(*marks):
        return sum(marks) / len(marks)

def/subroutine/parameter/kwarg:
  title: "**kwargs parameter"
  text: A parameter with two stars gathers any keyword arguments in a dictionary.
  example: |-
    def describe(**traits):
        print(traits)

def/subroutine/parameter/kwonlyarg:
  title: keyword-only parameter
  text: After a `*`, a parameter can only be passed by name.
  example: |-
    def show(text, *, loud):
        print(text.upper() if loud else text)

def/subroutine/parameter/posonlyarg:
  title: positional-only parameter
  text: Before a `/`, a parameter can only be passed by position.
  example: |-
    def double(n, /):
        return 2 * n

def/subroutine/parameter/default:
  title: parameter with a default value
  text: A parameter has a value for when the call gives it none.
  example: |-
    def power(x, exponent=2):
        return x ** exponent

def/subroutine/parameter/default/{node}:
  title: "default value: {node}"
  text: "A parameter has a default value of this kind: {node}."

def/subroutine/decorated:
  title: decorator
  text: A decorator, written `@name` above a function, wraps it to change what it does.
  example: |-
    from functools import cache

    @cache
    def square(n):
        return n * n

def/subroutine/higher_order:
  title: function that takes a function
  text: A function that receives another function and calls it.
  example: |-
    def twice(f, x):
        return f(f(x))

def/subroutine/nested:
  title: nested function
  text: A function is defined inside another.
  example: |-
    def norm(x, y):
        def square(n):
            return n * n
        return square(x) + square(y)

def/subroutine/nested/closure:
  title: closure
  text: A function returns an inner function, which remembers the variables around it.
  example: |-
    def adder(n):
        def add(x):
            return x + n
        return add

def/subroutine/recursive:
  title: recursion
  text: A function calls itself, on a smaller case of its problem.

def/subroutine/recursive/body:
  title: non-tail recursion
  text: Something is left to do when the recursive call comes back.
  example: |-
    def digits(n):
        if n < 10:
            return 1
        return 1 + digits(n // 10)

def/subroutine/recursive/tail:
  title: tail recursion
  text: The recursive call is the very last thing that the function does, so it could become a loop.
  example: |-
    def countdown(n):
        if n > 0:
            print(n)
            countdown(n - 1)

def/subroutine/recursive/deep:
  title: nested recursion
  text: A recursive call is an argument of another recursive call.
  example: |-
    def mccarthy(n):
        if n > 100:
            return n - 10
        return mccarthy(mccarthy(n + 11))

def/subroutine/recursive/mutual:
  title: mutual recursion
  text: Two functions or more call each other.
  example: |-
    def tick(n):
        print("tick")
        if n > 0:
            tock(n - 1)
    def tock(n):
        print("tock")
        tick(n)

def/subroutine/recursive/call_count:
  title: number of recursive calls
  text: In how many places a function calls itself.
  example: |-
    def stairs(n):
        return 1 if n < 2 else stairs(n - 1) + stairs(n - 2)

def/subroutine/recursive/call_count/{count}:
  title: "{count} recursive call{s}"
  text: A function calls itself in {count} place{s}.
  examples:
    "1": |-
      def power(x, n):
          return x * power(x, n - 1) if n else 1
    "2": |-
      def ways(n):
          return ways(n - 1) + ways(n - 2) if n > 1 else 1

def/subroutine/method:
  title: defining a method
  text: A function defined in a class, which its objects share.

def/subroutine/method/flavor:
  title: kinds of methods
  text: "What a method receives first: the object, the class, or nothing."

def/subroutine/method/flavor/instance:
  title: instance method
  text: A method that receives its object as `self`.
  example: |-
    class Dog:
        def bark(self):
            print("Woof")

def/subroutine/method/flavor/class:
  title: class method
  text: A method that receives the class as `cls`, often to build an object in another way.
  example: |-
    class Point:
        @classmethod
        def origin(cls):
            return cls(0, 0)

def/subroutine/method/flavor/static:
  title: static method
  text: "A plain function kept in a class: it receives neither the object nor the class."
  example: |-
    class Angle:
        @staticmethod
        def wrap(degrees):
            return degrees % 360

def/subroutine/method/flavor/property:
  title: property
  text: With `@property`, a method is read like an attribute, without brackets.
  example: |-
    class Square:
        @property
        def area(self):
            return self.side ** 2

def/subroutine/method/flavor/property/setter:
  title: property setter
  text: The method that runs when a property is assigned.
  example: |-
    class Tank:
        @property
        def level(self):
            return self._level

        @level.setter
        def level(self, litres):
            self._level = max(litres, 0)

def/subroutine/method/flavor/property/deleter:
  title: property deleter
  text: The method that runs when a property is deleted.
  example: |-
    class Tank:
        @property
        def level(self):
            return self._level

        @level.deleter
        def level(self):
            self._level = 0

def/subroutine/method/naming:
  title: underscores in method names
  text: Underscores around the name of a method tell how it is meant to be used.

def/subroutine/method/naming/magic/operator:
  title: operator methods
  text: Special methods such as `__add__` and `__lt__` let objects be used with `+`, `<` and the other operators.
  example: |-
    class Coin:
        def __lt__(self, other):
            return self.value < other.value

def/subroutine/method/naming/internal_use:
  title: internal method
  text: A leading underscore says that a method is not for use outside its class.
  example: |-
    class Deck:
        def _refill(self):
            self.cards = list(range(52))

def/subroutine/method/naming/internal_use/mangling:
  title: private method
  text: With two leading underscores, Python renames a method so that subclasses do not override it by chance.
  example: |-
    class Deck:
        def __refill(self):
            self.cards = list(range(52))

def/subroutine/method/naming/avoid_conflict:
  title: trailing underscore
  text: A final underscore frees a name that is a keyword or a built-in.
  example: |-
    class Query:
        def from_(self, table):
            self.table = table

def/subroutine/method/naming/magic:
  title: special methods
  text: Python itself calls the methods named `__like_this__`, for operators and built-in functions.
  example: |-
    class Deck:
        def __len__(self):
            return 52

def/subroutine/method/naming/magic/{special_method}:
  title: special method {special_method}
  text: Defines `{special_method}`, which Python calls by itself.
