string_method:
  capitalize:
    text: It puts the first letter in upper case and the others in lower case.
    example: |-
      print("rose".capitalize())
  casefold:
    text: It erases case, to compare texts in any language.
    example: |-
      print("Straße".casefold())
  center:
    text: It pads a text on both sides.
    example: |-
      print("Menu".center(20))
  count:
    text: It tells how many times a piece of text occurs.
    example: |-
      print("banana".count("a"))
  encode:
    text: It turns a text into bytes.
    example: |-
      data = "été".encode()
  endswith:
    text: It tells whether a text ends with another.
    example: |-
      print("poem.txt".endswith(".txt"))
  expandtabs:
    text: It replaces tabs with spaces.
    example: |-
      print("a\tb".expandtabs(4))
  find:
    text: It gives the first position of a piece of text, or -1.
    example: |-
      print("banana".find("n"))
  format:
    text: It fills the braces of a text with its arguments.
    example: |-
      print("{} petals".format(5))
  format_map:
    text: It fills the braces of a text from a dictionary.
    example: |-
      print("{n} petals".format_map({"n": 5}))
  index:
    text: It gives the first position of a piece of text, and fails if it is absent.
    example: |-
      print("banana".index("n"))
  isalnum:
    text: It tells whether there are only letters and digits.
    example: |-
      print("r2d2".isalnum())
  isalpha:
    text: It tells whether there are only letters.
    example: |-
      print("rose".isalpha())
  isascii:
    text: It tells whether there are only ASCII characters.
    example: |-
      print("été".isascii())
  isdecimal:
    text: It tells whether there are only decimal digits.
    example: |-
      print("42".isdecimal())
  isdigit:
    text: It tells whether there are only digits.
    example: |-
      print("42".isdigit())
  isidentifier:
    text: It tells whether a text has the form of a Python name.
    example: |-
      print("2nd".isidentifier())
  islower:
    text: It tells whether the letters are all in lower case.
    example: |-
      print("rose".islower())
  isnumeric:
    text: It tells whether there are only numerals, fractions included.
    example: |-
      print("½".isnumeric())
  isprintable:
    text: It tells whether there is no control character.
    example: |-
      print("a\n".isprintable())
  isspace:
    text: It tells whether there is only white space.
    example: |-
      print("  ".isspace())
  istitle:
    text: It tells whether each word starts with its only capital.
    example: |-
      print("New York".istitle())
  isupper:
    text: It tells whether the letters are all in upper case.
    example: |-
      print("SOS".isupper())
  join:
    text: It glues strings together, with this one between them.
    example: |-
      print(", ".join(["rose", "iris"]))
  ljust:
    text: It pads a text on the right.
    example: |-
      print("rose".ljust(10, "."))
  lower:
    text: It gives the text in lower case.
    example: |-
      print("YES".lower())
  lstrip:
    text: It removes white space at the start.
    example: |-
      print("  rose".lstrip())
  maketrans:
    text: It builds a table for `translate`.
    example: |-
      table = str.maketrans("AT", "TA")
  partition:
    text: It cuts a text around the first occurrence of a separator.
    example: |-
      print("size=3".partition("="))
  removeprefix:
    text: It removes a given start, if it is there.
    example: |-
      print("unhappy".removeprefix("un"))
  removesuffix:
    text: It removes a given ending, if it is there.
    example: |-
      print("poem.txt".removesuffix(".txt"))
  replace:
    text: It replaces each occurrence of a piece of text.
    example: |-
      print("3,14".replace(",", "."))
  rfind:
    text: It gives the last position of a piece of text, or -1.
    example: |-
      print("banana".rfind("n"))
  rindex:
    text: It gives the last position of a piece of text, and fails if it is absent.
    example: |-
      print("banana".rindex("n"))
  rjust:
    text: It pads a text on the left.
    example: |-
      print("42".rjust(6))
  rpartition:
    text: It cuts a text around the last occurrence of a separator.
    example: |-
      print("a.tar.gz".rpartition("."))
  rsplit:
    text: It cuts a text into pieces, starting from the end.
    example: |-
      print("a.tar.gz".rsplit(".", 1))
  rstrip:
    text: It removes white space at the end.
    example: |-
      print("rose\n".rstrip())
  split:
    text: It cuts a text into a list of pieces.
    example: |-
      words = "to be or not".split()
  splitlines:
    text: It cuts a text into its lines.
    example: |-
      lines = "one\ntwo".splitlines()
  startswith:
    text: It tells whether a text starts with another.
    example: |-
      print("rosemary".startswith("rose"))
  strip:
    text: It removes white space at both ends.
    example: |-
      print("  rose ".strip())
  swapcase:
    text: It exchanges upper and lower case.
    example: |-
      print("Rose".swapcase())
  title:
    text: It starts each word with a capital.
    example: |-
      print("new york".title())
  translate:
    text: It replaces characters according to a table.
    example: |-
      print("TATA".translate(str.maketrans("AT", "TA")))
  upper:
    text: It gives the text in upper case.
    example: |-
      print("stop".upper())
  zfill:
    text: It pads a text with zeros on the left.
    example: |-
      print("7".zfill(3))

bytes_method:
  count:
    text: It tells how many times some bytes occur.
    example: |-
      print(b"banana".count(b"a"))
  decode:
    text: It turns bytes into a text.
    example: |-
      text = b"rose".decode()
  endswith:
    text: It tells whether the data ends with given bytes.
    example: |-
      print(b"rose".endswith(b"e"))
  find:
    text: It gives the first position of some bytes, or -1.
    example: |-
      print(b"rose".find(b"s"))
  fromhex:
    text: It reads bytes written in base 16.
    example: |-
      data = bytes.fromhex("ff00")
  hex:
    text: It writes the bytes in base 16.
    example: |-
      print(b"rose".hex())
  index:
    text: It gives the first position of some bytes, and fails if they are absent.
    example: |-
      print(b"rose".index(b"s"))
  join:
    text: It glues sequences of bytes together.
    example: |-
      data = b"".join([b"ro", b"se"])
  replace:
    text: It replaces each occurrence of some bytes.
    example: |-
      print(b"rose".replace(b"r", b"n"))
  split:
    text: It cuts the data into a list of pieces.
    example: |-
      print(b"a,b".split(b","))
  startswith:
    text: It tells whether the data starts with given bytes.
    example: |-
      print(b"GIF89a".startswith(b"GIF"))
  strip:
    text: It removes white space at both ends.
    example: |-
      print(b" rose ".strip())
