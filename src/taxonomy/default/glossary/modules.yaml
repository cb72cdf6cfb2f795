module:
  __future__:
    text: It turns on features of later versions of Python.
  abc:
    text: It defines abstract classes.
  argparse:
    text: It reads the options of a command line.
  array:
    text: It offers compact arrays of numbers.
  asyncio:
    text: It runs coroutines.
  base64:
    text: It writes bytes as plain text.
  bisect:
    text: It searches a sorted list by halves.
  calendar:
    text: It knows weekdays, months and leap years.
  cmath:
    text: It offers mathematical functions on complex numbers.
  collections:
    text: It offers more containers, such as queues and counters.
  collections.abc:
    text: It names the kinds of containers, such as `Iterable`.
  contextlib:
    text: It helps to write context managers.
  copy:
    text: It copies objects, in depth if need be.
  csv:
    text: It reads and writes tables as comma-separated values.
  dataclasses:
    text: It writes the routine methods of classes that hold data.
  datetime:
    text: It handles dates, times and durations.
  decimal:
    text: It computes exactly with decimal numbers.
  doctest:
    text: It runs the examples written in docstrings.
  enum:
    text: It defines sets of named constants.
  fractions:
    text: It computes exactly with fractions.
  functools:
    text: It offers tools on functions, such as caching.
  hashlib:
    text: It computes the fingerprint of data.
  heapq:
    text: It keeps a list as a priority queue.
  io:
    text: It offers streams, in memory too.
  itertools:
    text: "It combines iterators: products, permutations and more."
  json:
    text: It reads and writes data as JSON.
  logging:
    text: It records what a program does.
  math:
    text: It offers mathematical functions and constants.
  multiprocessing:
    text: It shares work between several processes.
  operator:
    text: It offers the operators as functions.
  os:
    text: It talks to the operating system.
  os.path:
    text: It handles file paths as strings.
  pathlib:
    text: It handles file paths as objects.
  pickle:
    text: It saves Python objects and loads them back.
  pprint:
    text: It prints nested data readably.
  queue:
    text: It offers queues that threads can share.
  random:
    text: It draws numbers and items at random.
  re:
    text: It searches text with regular expressions.
  secrets:
    text: It draws random values that are fit for passwords.
  socket:
    text: It exchanges data over a network.
  sqlite3:
    text: It queries a SQL database kept in a file.
  statistics:
    text: It computes means, medians and deviations.
  string:
    text: It offers alphabets and other sets of characters.
  struct:
    text: It packs numbers into bytes.
  subprocess:
    text: It runs other programs.
  sys:
    text: "It reaches the interpreter: arguments, streams and exit."
  textwrap:
    text: It breaks and indents paragraphs.
  threading:
    text: It runs several tasks in one process.
  time:
    text: It reads the clock, and waits.
  timeit:
    text: It measures how long some code takes.
  tkinter:
    text: It builds windows with buttons and fields.
  tomllib:
    text: It reads TOML files.
  turtle:
    text: It draws by moving a pen on the screen.
  typing:
    text: It offers the vocabulary of type annotations.
  unittest:
    text: It organizes and runs tests.
  zoneinfo:
    text: It knows time zones.

library:
  matplotlib:
    text: It draws charts.
  matplotlib.pyplot:
    text: It draws charts.
  numpy:
    text: It computes on arrays of numbers.
  pandas:
    text: It handles tables of data.
  pygame:
    text: It makes games, with pictures and sound.
  pytest:
    text: It runs tests.
  requests:
    text: It fetches pages and data from the web.
  scipy:
    text: It offers scientific algorithms.
  sympy:
    text: It computes with symbols.
