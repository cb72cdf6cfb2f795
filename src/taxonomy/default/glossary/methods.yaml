shared_method:
  clear:
    text: It removes everything.
    example: |-
      def reset(box):
          box.clear()
  copy:
    text: It gives a shallow copy.
    example: |-
      def backup(box):
          return box.copy()
  pop:
    text: It removes an item and returns it.
    example: |-
      def draw(box):
          return box.pop()
  remove:
    text: It removes a given value.
    example: |-
      def drop(box, item):
          box.remove(item)
  update:
    text: It adds the content of another collection.
    example: |-
      def refill(box, extra):
          box.update(extra)
  count:
    text: It tells how many times a value occurs.
    example: |-
      def tally(items, item):
          return items.count(item)
  index:
    text: It gives the first position of a value.
    example: |-
      def rank(items, item):
          return items.index(item)
  as_integer_ratio:
    text: It gives the number as a numerator and a denominator.
    example: |-
      def ratio(x):
          return x.as_integer_ratio()

list_method:
  append:
    text: It adds an item at the end.
    example: |-
      marks = [12, 17, 9]
      marks.append(14)
  clear:
    text: It removes all the items.
    example: |-
      marks = [12, 17, 9]
      marks.clear()
  copy:
    text: It gives a new list with the same items.
    example: |-
      marks = [12, 17, 9]
      backup = marks.copy()
  count:
    text: It tells how many times a value occurs.
    example: |-
      marks = [12, 17, 9]
      print(marks.count(17))
  extend:
    text: It adds all the items of an iterable at the end.
    example: |-
      marks = [12, 17, 9]
      marks.extend([14, 8])
  index:
    text: It gives the first position of a value.
    example: |-
      marks = [12, 17, 9]
      print(marks.index(17))
  insert:
    text: It adds an item at a given position.
    example: |-
      marks = [12, 17, 9]
      marks.insert(0, 14)
  pop:
    text: It removes an item, the last by default, and returns it.
    example: |-
      marks = [12, 17, 9]
      last = marks.pop()
  remove:
    text: It removes the first occurrence of a value.
    example: |-
      marks = [12, 17, 9]
      marks.remove(9)
  reverse:
    text: It reverses the items in place.
    example: |-
      marks = [12, 17, 9]
      marks.reverse()
  sort:
    text: It sorts the items in place.
    example: |-
      marks = [12, 17, 9]
      marks.sort()

tuple_method:
  count:
    text: It tells how many times a value occurs.
  index:
    text: It gives the first position of a value.

dict_method:
  clear:
    text: It removes all the entries.
    example: |-
      stock = {"pear": 3, "plum": 8}
      stock.clear()
  copy:
    text: It gives a new dictionary with the same entries.
    example: |-
      stock = {"pear": 3, "plum": 8}
      backup = stock.copy()
  fromkeys:
    text: It makes a dictionary whose keys all have the same value.
    example: |-
      stock = {"pear": 3, "plum": 8}
      sold = dict.fromkeys(stock, 0)
  get:
    text: It gives the value of a key, or a default if the key is absent.
    example: |-
      stock = {"pear": 3, "plum": 8}
      print(stock.get("fig", 0))
  items:
    text: It gives the pairs of a key and its value.
    example: |-
      stock = {"pear": 3, "plum": 8}
      for fruit, count in stock.items():
          print(fruit, count)
  keys:
    text: It gives the keys.
    example: |-
      stock = {"pear": 3, "plum": 8}
      print(stock.keys())
  pop:
    text: It removes a key and returns its value.
    example: |-
      stock = {"pear": 3, "plum": 8}
      pears = stock.pop("pear")
  popitem:
    text: It removes the latest entry and returns it.
    example: |-
      stock = {"pear": 3, "plum": 8}
      fruit, count = stock.popitem()
  setdefault:
    text: It gives the value of a key, after creating it if need be.
    example: |-
      stock = {"pear": 3, "plum": 8}
      stock.setdefault("fig", 0)
  update:
    text: It adds or replaces entries from another dictionary.
    example: |-
      stock = {"pear": 3, "plum": 8}
      stock.update({"fig": 2})
  values:
    text: It gives the values.
    example: |-
      stock = {"pear": 3, "plum": 8}
      print(sum(stock.values()))

set_method:
  add:
    text: It adds an item, unless it is already there.
    example: |-
      primes = {2, 3, 5}
      primes.add(7)
  clear:
    text: It removes all the items.
    example: |-
      primes = {2, 3, 5}
      primes.clear()
  copy:
    text: It gives a new set with the same items.
    example: |-
      primes = {2, 3, 5}
      backup = primes.copy()
  difference:
    text: It gives the items that another collection lacks.
    example: |-
      primes = {2, 3, 5}
      odd = primes.difference({2, 4})
  difference_update:
    text: It removes the items of another collection.
    example: |-
      primes = {2, 3, 5}
      primes.difference_update({2, 4})
  discard:
    text: It removes an item if it is there.
    example: |-
      primes = {2, 3, 5}
      primes.discard(4)
  intersection:
    text: It gives the items in common with another collection.
    example: |-
      primes = {2, 3, 5}
      even = primes.intersection({2, 4})
  intersection_update:
    text: It keeps only the items in common with another collection.
    example: |-
      primes = {2, 3, 5}
      primes.intersection_update({2, 4})
  isdisjoint:
    text: It tells whether there is no item in common.
    example: |-
      primes = {2, 3, 5}
      print(primes.isdisjoint({4, 6}))
  issubset:
    text: It tells whether another collection holds all the items.
    example: |-
      primes = {2, 3, 5}
      print(primes.issubset(range(10)))
  issuperset:
    text: It tells whether the set holds all the items of another collection.
    example: |-
      primes = {2, 3, 5}
      print(primes.issuperset({2, 3}))
  pop:
    text: It removes some item and returns it.
    example: |-
      primes = {2, 3, 5}
      prime = primes.pop()
  remove:
    text: It removes an item, and fails if it is absent.
    example: |-
      primes = {2, 3, 5}
      primes.remove(2)
  symmetric_difference:
    text: It gives the items that are on one side only.
    example: |-
      primes = {2, 3, 5}
      print(primes.symmetric_difference({2, 4}))
  symmetric_difference_update:
    text: It keeps the items that are on one side only.
    example: |-
      primes = {2, 3, 5}
      primes.symmetric_difference_update({2, 4})
  union:
    text: It gives the items of both collections.
    example: |-
      primes = {2, 3, 5}
      more = primes.union({7, 11})
  update:
    text: It adds the items of another collection.
    example: |-
      primes = {2, 3, 5}
      primes.update({7, 11})

int_method:
  as_integer_ratio:
    text: It gives the integer as a fraction over 1.
    example: |-
      print((37).as_integer_ratio())
  bit_count:
    text: It counts the ones of its binary form.
    example: |-
      print((37).bit_count())
  bit_length:
    text: It gives the number of its binary digits.
    example: |-
      print((37).bit_length())
  from_bytes:
    text: It reads an integer in bytes.
    example: |-
      n = int.from_bytes(b"ab", "big")
  to_bytes:
    text: It writes the integer as bytes.
    example: |-
      data = (37).to_bytes(2, "big")

float_method:
  as_integer_ratio:
    text: It gives the exact fraction that is stored.
    example: |-
      print((0.1).as_integer_ratio())
  fromhex:
    text: It reads a float written in base 16.
    example: |-
      x = float.fromhex("0x1.8p1")
  hex:
    text: It writes the float in base 16, exactly.
    example: |-
      print((0.1).hex())
  is_integer:
    text: It tells whether the fractional part is zero.
    example: |-
      print((4.0).is_integer())
