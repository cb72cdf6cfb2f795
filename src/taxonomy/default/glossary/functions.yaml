function:
  __import__:
    text: It imports a module whose name is a string.
    example: |-
      module = __import__("math")
  abs:
    text: It gives the absolute value of a number.
    example: |-
      gap = abs(3 - 8)
  aiter:
    text: It gives an iterator over an asynchronous source.
    example: |-
      messages = aiter(feed)
  all:
    text: It tells whether every item is true.
    example: |-
      ready = all([True, False])
  anext:
    text: It gives the next value of an asynchronous iterator, to be awaited.
    example: |-
      async def first(messages):
          return await anext(messages)
  any:
    text: It tells whether at least one item is true.
    example: |-
      lucky = any([False, True])
  ascii:
    text: It writes a value with ASCII characters only.
    example: |-
      print(ascii("été"))
  bin:
    text: It writes an integer in base 2.
    example: |-
      print(bin(37))
  breakpoint:
    text: It pauses the program in the debugger.
    example: |-
      breakpoint()
  callable:
    text: It tells whether an object can be called.
    example: |-
      print(callable(len))
  chr:
    text: It gives the character that has a given code.
    example: |-
      letter = chr(65)
  classmethod:
    text: It turns a function into a class method.
    example: |-
      create = classmethod(build)
  compile:
    text: It turns source text into code that can be run.
    example: |-
      code = compile("1 + 1", "sum", "eval")
  delattr:
    text: It deletes an attribute whose name is a string.
    example: |-
      delattr(player, "shield")
  dir:
    text: It lists the attributes of an object.
    example: |-
      print(dir("rose"))
  divmod:
    text: It gives a quotient and a remainder at once.
    example: |-
      hours, minutes = divmod(135, 60)
  enumerate:
    text: It pairs each item with its position.
    example: |-
      for i, letter in enumerate("rose"):
          print(i, letter)
  eval:
    text: It computes an expression written in a string, which is unsafe on a user's text.
    example: |-
      print(eval("6 * 7"))
  exec:
    text: It runs statements written in a string, which is unsafe on a user's text.
    example: |-
      exec("print(6 * 7)")
  exit:
    text: It ends the program at once.
    example: |-
      if not answer:
          exit()
  filter:
    text: It keeps the items that pass a test.
    example: |-
      digits = filter(str.isdigit, "r2d2")
  format:
    text: It writes a value in a given format.
    example: |-
      print(format(2 / 3, ".2f"))
  getattr:
    text: It reads an attribute whose name is a string.
    example: |-
      score = getattr(player, "score")
  globals:
    text: It gives the global variables as a dictionary.
    example: |-
      print(globals())
  hasattr:
    text: It tells whether an object has an attribute.
    example: |-
      print(hasattr("rose", "upper"))
  hash:
    text: It gives the integer under which sets and dictionaries file a value.
    example: |-
      print(hash((3, 4)))
  help:
    text: It shows the documentation of an object.
    example: |-
      help(len)
  hex:
    text: It writes an integer in base 16.
    example: |-
      print(hex(255))
  id:
    text: It gives a number that identifies an object.
    example: |-
      print(id([]))
  input:
    text: It reads a line from the keyboard, as a string.
    example: |-
      name = input("Your name? ")
  isinstance:
    text: It tells whether a value has a given type.
    example: |-
      print(isinstance(3, int))
  issubclass:
    text: It tells whether a class derives from another.
    example: |-
      print(issubclass(bool, int))
  iter:
    text: It gives an iterator over a collection.
    example: |-
      letters = iter("rose")
  len:
    text: It gives the number of items.
    example: |-
      size = len("tulip")
  locals:
    text: It gives the local variables as a dictionary.
    example: |-
      print(locals())
  map:
    text: It applies a function to each item.
    example: |-
      numbers = map(int, ["4", "2"])
  max:
    text: It gives the largest value.
    example: |-
      best = max(12, 17, 9)
  memoryview:
    text: It gives access to binary data without copying it.
    example: |-
      view = memoryview(b"abc")
  min:
    text: It gives the smallest value.
    example: |-
      worst = min(12, 17, 9)
  next:
    text: It gives the next value of an iterator.
    example: |-
      first = next(iter("rose"))
  object:
    text: It makes a bare object, equal to nothing else.
    example: |-
      MISSING = object()
  oct:
    text: It writes an integer in base 8.
    example: |-
      print(oct(64))
  open:
    text: It opens a file, to read or to write it.
    example: |-
      with open("poem.txt") as file:
          print(file.read())
  ord:
    text: It gives the code of a character.
    example: |-
      code = ord("A")
  pow:
    text: It raises a number to a power, modulo a third if one is given.
    example: |-
      print(pow(2, 10, 7))
  print:
    text: It shows values on the screen.
    example: |-
      print("Hello")
  property:
    text: It makes an attribute out of the functions that read and write it.
    example: |-
      area = property(get_area)
  quit:
    text: It ends the program at once, like `exit`.
    example: |-
      if not answer:
          quit()
  range:
    text: It gives evenly spaced integers.
    example: |-
      digits = range(10)
  repr:
    text: It writes a value as it would be typed in a program.
    example: |-
      print(repr("rose"))
  reversed:
    text: It goes through a sequence from its end.
    example: |-
      for letter in reversed("rose"):
          print(letter)
  round:
    text: It rounds a number.
    example: |-
      print(round(2 / 3, 2))
  setattr:
    text: It assigns an attribute whose name is a string.
    example: |-
      setattr(player, "score", 0)
  slice:
    text: It makes a slice that can be kept and reused.
    example: |-
      year = slice(0, 4)
  sorted:
    text: It gives a new list with the items in order.
    example: |-
      ranking = sorted([12, 17, 9])
  staticmethod:
    text: It turns a function into a static method.
    example: |-
      distance = staticmethod(hypot)
  sum:
    text: It adds up the items.
    example: |-
      total = sum([12, 17, 9])
  super:
    text: It reaches the methods of the parent class.
    example: |-
      class Rose(Flower):
          def __init__(self):
              super().__init__("red")
  type:
    text: It gives the type of a value.
    example: |-
      print(type(3.0))
  vars:
    text: It gives the attributes of an object as a dictionary.
    example: |-
      print(vars(player))
  zip:
    text: It goes through several collections side by side.
    example: |-
      for name, mark in zip(names, marks):
          print(name, mark)

cast:
  bool:
    text: It gives `False` for zero, `None` and what is empty, and `True` otherwise.
    example: |-
      answered = bool("yes")
  bytearray:
    text: It makes a sequence of bytes that can be changed.
    example: |-
      buffer = bytearray(b"abc")
  bytes:
    text: It makes a sequence of bytes from integers or from a text.
    example: |-
      data = bytes("été", "utf-8")
  complex:
    text: It makes a complex number from its two parts.
    example: |-
      z = complex(3, 4)
  dict:
    text: It makes a dictionary from pairs or keyword arguments.
    example: |-
      stock = dict(zip(names, ages))
  float:
    text: It makes a floating-point number from a text or an integer.
    example: |-
      height = float("1.75")
  frozenset:
    text: It makes a set that cannot be changed.
    example: |-
      vowels = frozenset("aeiou")
  int:
    text: It reads an integer in a text, or drops the fractional part of a number.
    example: |-
      age = int("12")
  list:
    text: It gathers the items of an iterable in a list.
    example: |-
      letters = list("rose")
  set:
    text: It gathers the distinct items of an iterable.
    example: |-
      letters = set("banana")
  str:
    text: It writes any value as a text.
    example: |-
      digits = str(2024)
  tuple:
    text: It gathers the items of an iterable in a tuple.
    example: |-
      point = tuple([3, 4])

option:
  end:
    text: It sets what follows the last value, in place of a line break.
    example: |-
      print("Loading", end="...")
  sep:
    text: It sets what goes between the values, in place of a space.
    example: |-
      print(14, 7, 1789, sep="/")
  file:
    text: It sends the text to a file in place of the screen.
    example: |-
      print("Done", file=log)
  flush:
    text: It makes the text appear at once.
    example: |-
      print("Wait", flush=True)
