special_method:
  __init__:
    text: It sets up a new object.
    example: |-
      class Bag:
          def __init__(self):
              self.items = []
  __post_init__:
    text: It completes the constructor of a data class.
    example: |-
      class Bag:
          def __post_init__(self):
              self.size = len(self.items)
  __new__:
    text: It creates the object, before `__init__` sets it up.
    example: |-
      class Bag:
          def __new__(cls):
              return super().__new__(cls)
  __str__:
    text: It gives the text that `print` shows.
    example: |-
      class Bag:
          def __str__(self):
              return "a bag"
  __repr__:
    text: It gives the text that a programmer sees.
    example: |-
      class Bag:
          def __repr__(self):
              return f"Bag({self.items})"
  __len__:
    text: It answers `len`.
    example: |-
      class Bag:
          def __len__(self):
              return len(self.items)
  __bool__:
    text: It tells whether the object counts as true.
    example: |-
      class Bag:
          def __bool__(self):
              return self.items != []
  __hash__:
    text: It lets the object be a key or an item of a set.
    example: |-
      class Bag:
          def __hash__(self):
              return hash(self.owner)
  __eq__:
    text: It answers `==`.
    example: |-
      class Bag:
          def __eq__(self, other):
              return self.items == other.items
  __ne__:
    text: It answers `!=`.
    example: |-
      class Bag:
          def __ne__(self, other):
              return self.items != other.items
  __lt__:
    text: It answers `<`, which is all that sorting needs.
    example: |-
      class Bag:
          def __lt__(self, other):
              return self.weight < other.weight
  __le__:
    text: It answers `<=`.
    example: |-
      class Bag:
          def __le__(self, other):
              return self.weight <= other.weight
  __gt__:
    text: It answers `>`.
    example: |-
      class Bag:
          def __gt__(self, other):
              return self.weight > other.weight
  __ge__:
    text: It answers `>=`.
    example: |-
      class Bag:
          def __ge__(self, other):
              return self.weight >= other.weight
  __add__:
    text: It answers `+`.
    example: |-
      class Bag:
          def __add__(self, other):
              return Bag(self.items + other.items)
  __sub__:
    text: It answers `-`.
    example: |-
      class Bag:
          def __sub__(self, other):
              return Bag(self.items - other.items)
  __mul__:
    text: It answers `*`.
    example: |-
      class Bag:
          def __mul__(self, times):
              return Bag(self.items * times)
  __contains__:
    text: It answers `in`.
    example: |-
      class Bag:
          def __contains__(self, item):
              return item in self.items
  __getitem__:
    text: It answers a reading between square brackets.
    example: |-
      class Bag:
          def __getitem__(self, i):
              return self.items[i]
  __setitem__:
    text: It answers an assignment between square brackets.
    example: |-
      class Bag:
          def __setitem__(self, i, item):
              self.items[i] = item
  __delitem__:
    text: It answers a deletion between square brackets.
    example: |-
      class Bag:
          def __delitem__(self, i):
              del self.items[i]
  __iter__:
    text: It lets a `for` go through the object.
    example: |-
      class Bag:
          def __iter__(self):
              return iter(self.items)
  __next__:
    text: It gives the next value of an iterator.
    example: |-
      class Bag:
          def __next__(self):
              if not self.items:
                  raise StopIteration
              return self.items.pop()
  __call__:
    text: It lets the object be called like a function.
    example: |-
      class Bag:
          def __call__(self, item):
              self.items.append(item)
  __enter__:
    text: It runs at the start of a `with`.
    example: |-
      class Bag:
          def __enter__(self):
              return self
  __exit__:
    text: It runs at the end of a `with`.
    example: |-
      class Bag:
          def __exit__(self, *error):
              self.items.clear()
