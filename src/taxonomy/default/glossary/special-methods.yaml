special_method:
  __init__:
    text:
      en: It sets up a new object.
      fr: Elle initialise un nouvel objet.
    example: |-
      class Bag:
          def __init__(self):
              self.items = []
  __post_init__:
    text:
      en: It completes the constructor of a data class.
      fr: Elle complète le constructeur d’une classe de données.
    example: |-
      class Bag:
          def __post_init__(self):
              self.size = len(self.items)
  __new__:
    text:
      en: It creates the object, before `__init__` sets it up.
      fr: Elle crée l’objet, avant que `__init__` ne l’initialise.
    example: |-
      class Bag:
          def __new__(cls):
              return super().__new__(cls)
  __str__:
    text:
      en: It gives the text that `print` shows.
      fr: Elle donne le texte qu’affiche `print`.
    example: |-
      class Bag:
          def __str__(self):
              return "a bag"
  __repr__:
    text:
      en: It gives the text that a programmer sees.
      fr: Elle donne le texte que voit un programmeur.
    example: |-
      class Bag:
          def __repr__(self):
              return f"Bag({self.items})"
  __len__:
    text:
      en: It answers `len`.
      fr: Elle répond à `len`.
    example: |-
      class Bag:
          def __len__(self):
              return len(self.items)
  __bool__:
    text:
      en: It tells whether the object counts as true.
      fr: Elle indique si l’objet compte pour vrai.
    example: |-
      class Bag:
          def __bool__(self):
              return self.items != []
  __hash__:
    text:
      en: It lets the object be a key or an item of a set.
      fr: Elle permet à l’objet d’être une clé ou un élément d’ensemble.
    example: |-
      class Bag:
          def __hash__(self):
              return hash(self.owner)
  __eq__:
    text:
      en: It answers `==`.
      fr: Elle répond à `==`.
    example: |-
      class Bag:
          def __eq__(self, other):
              return self.items == other.items
  __ne__:
    text:
      en: It answers `!=`.
      fr: Elle répond à `!=`.
    example: |-
      class Bag:
          def __ne__(self, other):
              return self.items != other.items
  __lt__:
    text:
      en: It answers `<`, which is all that sorting needs.
      fr: Elle répond à `<`, ce qui suffit pour trier.
    example: |-
      class Bag:
          def __lt__(self, other):
              return self.weight < other.weight
  __le__:
    text:
      en: It answers `<=`.
      fr: Elle répond à `<=`.
    example: |-
      class Bag:
          def __le__(self, other):
              return self.weight <= other.weight
  __gt__:
    text:
      en: It answers `>`.
      fr: Elle répond à `>`.
    example: |-
      class Bag:
          def __gt__(self, other):
              return self.weight > other.weight
  __ge__:
    text:
      en: It answers `>=`.
      fr: Elle répond à `>=`.
    example: |-
      class Bag:
          def __ge__(self, other):
              return self.weight >= other.weight
  __add__:
    text:
      en: It answers `+`.
      fr: Elle répond à `+`.
    example: |-
      class Bag:
          def __add__(self, other):
              return Bag(self.items + other.items)
  __sub__:
    text:
      en: It answers `-`.
      fr: Elle répond à `-`.
    example: |-
      class Bag:
          def __sub__(self, other):
              return Bag(self.items - other.items)
  __mul__:
    text:
      en: It answers `*`.
      fr: Elle répond à `*`.
    example: |-
      class Bag:
          def __mul__(self, times):
              return Bag(self.items * times)
  __contains__:
    text:
      en: It answers `in`.
      fr: Elle répond à `in`.
    example: |-
      class Bag:
          def __contains__(self, item):
              return item in self.items
  __getitem__:
    text:
      en: It answers a reading between square brackets.
      fr: Elle répond à une lecture entre crochets.
    example: |-
      class Bag:
          def __getitem__(self, i):
              return self.items[i]
  __setitem__:
    text:
      en: It answers an assignment between square brackets.
      fr: Elle répond à une affectation entre crochets.
    example: |-
      class Bag:
          def __setitem__(self, i, item):
              self.items[i] = item
  __delitem__:
    text:
      en: It answers a deletion between square brackets.
      fr: Elle répond à une suppression entre crochets.
    example: |-
      class Bag:
          def __delitem__(self, i):
              del self.items[i]
  __iter__:
    text:
      en: It lets a `for` go through the object.
      fr: Elle permet à un `for` de parcourir l’objet.
    example: |-
      class Bag:
          def __iter__(self):
              return iter(self.items)
  __next__:
    text:
      en: It gives the next value of an iterator.
      fr: Elle donne la valeur suivante d’un itérateur.
    example: |-
      class Bag:
          def __next__(self):
              if not self.items:
                  raise StopIteration
              return self.items.pop()
  __call__:
    text:
      en: It lets the object be called like a function.
      fr: Elle permet d’appeler l’objet comme une fonction.
    example: |-
      class Bag:
          def __call__(self, item):
              self.items.append(item)
  __enter__:
    text:
      en: It runs at the start of a `with`.
      fr: Elle s’exécute au début d’un `with`.
    example: |-
      class Bag:
          def __enter__(self):
              return self
  __exit__:
    text:
      en: It runs at the end of a `with`.
      fr: Elle s’exécute à la fin d’un `with`.
    example: |-
      class Bag:
          def __exit__(self, *error):
              self.items.clear()
