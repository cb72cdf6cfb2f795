call:
  title: calls
  text: Asking a function, a method or a class to do its work.
  example: |-
    print("Hello")

call/class:
  title: calling a class
  text: A class is called like a function, to make an object.

call/class/construct:
  title: creating an object
  text: Calls a class to get a new instance. A class is known by its capital letter.
  example: |-
    from fractions import Fraction
    half = Fraction(1, 2)

call/composition:
  title: call inside a call
  text: The result of one call is an argument of another.
  example: |-
    age = int(input())

call/exception:
  title: creating an exception
  text: Builds the object that describes an error, most often to raise it.

call/exception/builtin:
  title: creating a built-in exception
  text: Builds one of the exceptions that Python provides, usually with a message.
  example: |-
    raise ValueError("negative age")

call/exception/builtin/{exception}:
  title: exception {exception}
  text: Builds an exception of the built-in class `{exception}`.
  example: |-
    problem = {exception}("what went wrong")

call/keyword_argument:
  title: keyword argument
  text: An argument is passed by the name of its parameter rather than by its position.
  example: |-
    ranking = sorted(scores, reverse=True)

call/keyword_argument/key:
  title: sorting or choosing with key=
  text: A function tells `sorted`, `min` or `max` what to compare.
  example: |-
    longest = max(words, key=len)

call/unpacking:
  title: unpacking arguments
  text: A star spreads a collection over the parameters of a call.

call/unpacking/iterable:
  title: passing a list with *
  text: "`*items` passes each item as a separate argument."
  example: |-
    print(*[1, 2, 3])

call/unpacking/mapping:
  title: passing a dictionary with **
  text: "`**options` passes each entry as a keyword argument."
  example: |-
    options = {"end": "!"}
    print("Hello", **options)

call/subroutine:
  title: calling a function
  text: Runs a function, a procedure or a method, with the arguments in brackets.
  example: |-
    from math import sqrt
    side = sqrt(2)

call/subroutine/helper:
  title: helper function
  text: A function leaves part of its work to another function of the program.
  example: |-
    def square(x):
        return x * x
    def norm(x, y):
        return square(x) + square(y)

call/subroutine/no_arguments:
  title: call without arguments
  text: The brackets are empty, but they are what makes the call.
  example: |-
    name = input()

call/subroutine/builtin:
  title: built-in functions
  text: The functions that are always there, with no import.
  example: |-
    size = len("tulip")

call/subroutine/builtin/{function}:
  title: "{function}()"
  text: Calls the built-in function `{function}`.

call/subroutine/builtin/casting:
  title: type conversion
  text: Calls a type to make a value of that type from another value.
  example: |-
    age = int("12")

call/subroutine/builtin/casting/{cast}:
  title: conversion with {cast}()
  text: Calls the type `{cast}`.

call/subroutine/builtin/print/{option}:
  title: print() with {option}
  text: Passes the keyword argument `{option}` to `print`.

call/subroutine/method:
  title: calling a method
  text: "Runs a function that belongs to an object, with a dot: `object.method()`."
  example: |-
    shout = "hello".upper()

call/subroutine/method/chaining:
  title: chained methods
  text: A method is called on the result of another.
  example: |-
    word = input().strip().lower()

call/subroutine/method/mutable_duck:
  title: methods of lists, sets or dictionaries
  text: A method that lists, sets or dictionaries share, on an object whose type is not certain.
  example: |-
    def empty(box):
        box.clear()

call/subroutine/method/mutable_duck/{shared_method}:
  title: "{shared_method}() on a collection"
  text: Calls `{shared_method}` on what may be a list, a set or a dictionary.

call/subroutine/method/sequence_duck:
  title: methods that strings and lists share
  text: A method that lists, tuples and strings share, on an object whose type is not certain.
  example: |-
    def tally(items, item):
        return items.count(item)

call/subroutine/method/sequence_duck/{shared_method}:
  title: "{shared_method}() on a string or a list"
  text: Calls `{shared_method}` on what may be a list, a tuple or a string.

call/subroutine/method/number_duck:
  title: methods that numbers share
  text: A method that several types of numbers share, on an object whose type is not certain.
  example: |-
    def ratio(x):
        return x.as_integer_ratio()

call/subroutine/method/number_duck/{shared_method}:
  title: "{shared_method}() on a number"
  text: Calls `{shared_method}` on what may be an integer or a float.

call/subroutine/method/sequence:
  title: methods of strings, lists and tuples
  text: The methods of lists, strings, tuples and bytes.

call/subroutine/method/sequence/list:
  title: list methods
  text: Most of them change the list in place and return nothing.
  example: |-
    primes = [2, 3]
    primes.append(5)

call/subroutine/method/sequence/list/{list_method}:
  title: list.{list_method}()
  text: Calls the method `{list_method}` of a list.

call/subroutine/method/sequence/string:
  title: string methods
  text: "None of them changes the string: they return a new value."
  example: |-
    words = "to be or not".split()

call/subroutine/method/sequence/string/{string_method}:
  title: str.{string_method}()
  text: Calls the method `{string_method}` of a string.

call/subroutine/method/sequence/tuple:
  title: tuple methods
  text: "A tuple has only two: `count` and `index`."
  example: |-
    sixes = (6, 2, 6).count(6)

call/subroutine/method/sequence/tuple/{tuple_method}:
  title: tuple.{tuple_method}()
  text: Calls the method `{tuple_method}` of a tuple.
  example: |-
    dice = (6, 2, 6)
    print(dice.{tuple_method}(6))

call/subroutine/method/sequence/bytes:
  title: bytes methods
  text: They work like those of strings, on raw bytes.
  example: |-
    text = b"abc".decode()

call/subroutine/method/sequence/bytes/{bytes_method}:
  title: bytes.{bytes_method}()
  text: Calls the method `{bytes_method}` of a sequence of bytes.

call/subroutine/method/non_sequence:
  title: methods of dictionaries and sets
  text: The methods of the collections that have no indexes.

call/subroutine/method/non_sequence/dictionary:
  title: dictionary methods
  text: They read or change the entries of a dictionary.
  example: |-
    stock = {"pear": 3}
    print(stock.get("plum", 0))

call/subroutine/method/non_sequence/dictionary/{dict_method}:
  title: dict.{dict_method}()
  text: Calls the method `{dict_method}` of a dictionary.

call/subroutine/method/non_sequence/set:
  title: set methods
  text: They change a set, or compare or combine it with another.
  example: |-
    seen = {1, 2}
    seen.add(3)

call/subroutine/method/non_sequence/set/{set_method}:
  title: set.{set_method}()
  text: Calls the method `{set_method}` of a set.

call/subroutine/method/number:
  title: methods of numbers
  text: Numbers are objects too, with a few methods.

call/subroutine/method/number/integer:
  title: integer methods
  text: They mostly deal with the binary form of an integer.
  example: |-
    n = 37
    print(n.bit_length())

call/subroutine/method/number/integer/{int_method}:
  title: int.{int_method}()
  text: Calls the method `{int_method}` of an integer.

call/subroutine/method/number/floating_point:
  title: float methods
  text: They tell how a floating-point number is made.
  example: |-
    x = 4.0
    print(x.is_integer())

call/subroutine/method/number/floating_point/{float_method}:
  title: float.{float_method}()
  text: Calls the method `{float_method}` of a floating-point number.

call/subroutine/method/number/complex:
  title: complex methods
  text: The methods of complex numbers.

call/subroutine/method/number/complex/conjugate:
  title: complex.conjugate()
  text: Gives the same complex number with the opposite imaginary part.
  example: |-
    z = 3 + 4j
    print(z.conjugate())
