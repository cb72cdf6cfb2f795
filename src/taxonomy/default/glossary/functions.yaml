function:
  __import__:
    text:
      en: It imports a module whose name is a string.
      fr: Elle importe un module dont le nom est une chaîne.
    example: |-
      module = __import__("math")
  abs:
    text:
      en: It gives the absolute value of a number.
      fr: Elle donne la valeur absolue d’un nombre.
    example: |-
      gap = abs(3 - 8)
  aiter:
    text:
      en: It gives an iterator over an asynchronous source.
      fr: Elle donne un itérateur sur une source asynchrone.
    example: |-
      messages = aiter(feed)
  all:
    text:
      en: It tells whether every item is true.
      fr: Elle indique si tous les éléments sont vrais.
    example: |-
      ready = all([True, False])
  anext:
    text:
      en: It gives the next value of an asynchronous iterator, to be awaited.
      fr: Elle donne la valeur suivante d’un itérateur asynchrone, à attendre.
    example: |-
      async def first(messages):
          return await anext(messages)
  any:
    text:
      en: It tells whether at least one item is true.
      fr: Elle indique si au moins un élément est vrai.
    example: |-
      lucky = any([False, True])
  ascii:
    text:
      en: It writes a value with ASCII characters only.
      fr: Elle écrit une valeur avec les seuls caractères ASCII.
    example: |-
      print(ascii("été"))
  bin:
    text:
      en: It writes an integer in base 2.
      fr: Elle écrit un entier en base 2.
    example: |-
      print(bin(37))
  breakpoint:
    text:
      en: It pauses the program in the debugger.
      fr: Elle suspend le programme dans le débogueur.
    example: |-
      breakpoint()
  callable:
    text:
      en: It tells whether an object can be called.
      fr: Elle indique si un objet peut être appelé.
    example: |-
      print(callable(len))
  chr:
    text:
      en: It gives the character that has a given code.
      fr: Elle donne le caractère qui a un code donné.
    example: |-
      letter = chr(65)
  classmethod:
    text:
      en: It turns a function into a class method.
      fr: Elle transforme une fonction en méthode de classe.
    example: |-
      create = classmethod(build)
  compile:
    text:
      en: It turns source text into code that can be run.
      fr: Elle transforme un texte source en code exécutable.
    example: |-
      code = compile("1 + 1", "sum", "eval")
  delattr:
    text:
      en: It deletes an attribute whose name is a string.
      fr: Elle supprime un attribut dont le nom est une chaîne.
    example: |-
      delattr(player, "shield")
  dir:
    text:
      en: It lists the attributes of an object.
      fr: Elle énumère les attributs d’un objet.
    example: |-
      print(dir("rose"))
  divmod:
    text:
      en: It gives a quotient and a remainder at once.
      fr: Elle donne à la fois un quotient et un reste.
    example: |-
      hours, minutes = divmod(135, 60)
  enumerate:
    text:
      en: It pairs each item with its position.
      fr: Elle associe chaque élément à sa position.
    example: |-
      for i, letter in enumerate("rose"):
          print(i, letter)
  eval:
    text:
      en: It computes an expression written in a string, which is unsafe on a user's text.
      fr: Elle calcule une expression écrite dans une chaîne, ce qui est dangereux sur une saisie.
    example: |-
      print(eval("6 * 7"))
  exec:
    text:
      en: It runs statements written in a string, which is unsafe on a user's text.
      fr: Elle exécute des instructions écrites dans une chaîne, ce qui est dangereux sur une saisie.
    example: |-
      exec("print(6 * 7)")
  filter:
    text:
      en: It keeps the items that pass a test.
      fr: Elle garde les éléments qui passent un test.
    example: |-
      digits = filter(str.isdigit, "r2d2")
  format:
    text:
      en: It writes a value in a given format.
      fr: Elle écrit une valeur dans un format donné.
    example: |-
      print(format(2 / 3, ".2f"))
  getattr:
    text:
      en: It reads an attribute whose name is a string.
      fr: Elle lit un attribut dont le nom est une chaîne.
    example: |-
      score = getattr(player, "score")
  globals:
    text:
      en: It gives the global variables as a dictionary.
      fr: Elle donne les variables globales sous forme de dictionnaire.
    example: |-
      print(globals())
  hasattr:
    text:
      en: It tells whether an object has an attribute.
      fr: Elle indique si un objet possède un attribut.
    example: |-
      print(hasattr("rose", "upper"))
  hash:
    text:
      en: It gives the integer under which sets and dictionaries file a value.
      fr: Elle donne l’entier sous lequel ensembles et dictionnaires rangent une valeur.
    example: |-
      print(hash((3, 4)))
  help:
    text:
      en: It shows the documentation of an object.
      fr: Elle affiche la documentation d’un objet.
    example: |-
      help(len)
  hex:
    text:
      en: It writes an integer in base 16.
      fr: Elle écrit un entier en base 16.
    example: |-
      print(hex(255))
  id:
    text:
      en: It gives a number that identifies an object.
      fr: Elle donne un nombre qui identifie un objet.
    example: |-
      print(id([]))
  input:
    text:
      en: It reads a line from the keyboard, as a string.
      fr: Elle lit une ligne au clavier, sous forme de chaîne.
    example: |-
      name = input("Your name? ")
  isinstance:
    text:
      en: It tells whether a value has a given type.
      fr: Elle indique si une valeur est d’un type donné.
    example: |-
      print(isinstance(3, int))
  issubclass:
    text:
      en: It tells whether a class derives from another.
      fr: Elle indique si une classe dérive d’une autre.
    example: |-
      print(issubclass(bool, int))
  iter:
    text:
      en: It gives an iterator over a collection.
      fr: Elle donne un itérateur sur une collection.
    example: |-
      letters = iter("rose")
  len:
    text:
      en: It gives the number of items.
      fr: Elle donne le nombre d’éléments.
    example: |-
      size = len("tulip")
  locals:
    text:
      en: It gives the local variables as a dictionary.
      fr: Elle donne les variables locales sous forme de dictionnaire.
    example: |-
      print(locals())
  map:
    text:
      en: It applies a function to each item.
      fr: Elle applique une fonction à chaque élément.
    example: |-
      numbers = map(int, ["4", "2"])
  max:
    text:
      en: It gives the largest value.
      fr: Elle donne la plus grande valeur.
    example: |-
      best = max(12, 17, 9)
  memoryview:
    text:
      en: It gives access to binary data without copying it.
      fr: Elle donne accès à des données binaires sans les copier.
    example: |-
      view = memoryview(b"abc")
  min:
    text:
      en: It gives the smallest value.
      fr: Elle donne la plus petite valeur.
    example: |-
      worst = min(12, 17, 9)
  next:
    text:
      en: It gives the next value of an iterator.
      fr: Elle donne la valeur suivante d’un itérateur.
    example: |-
      first = next(iter("rose"))
  object:
    text:
      en: It makes a bare object, equal to nothing else.
      fr: Elle crée un objet nu, égal à aucun autre.
    example: |-
      MISSING = object()
  oct:
    text:
      en: It writes an integer in base 8.
      fr: Elle écrit un entier en base 8.
    example: |-
      print(oct(64))
  open:
    text:
      en: It opens a file, to read or to write it.
      fr: Elle ouvre un fichier, en lecture ou en écriture.
    example: |-
      with open("poem.txt") as file:
          print(file.read())
  ord:
    text:
      en: It gives the code of a character.
      fr: Elle donne le code d’un caractère.
    example: |-
      code = ord("A")
  pow:
    text:
      en: It raises a number to a power, modulo a third if one is given.
      fr: Elle élève un nombre à une puissance, modulo un troisième s’il est donné.
    example: |-
      print(pow(2, 10, 7))
  print:
    text:
      en: It shows values on the screen.
      fr: Elle affiche des valeurs à l’écran.
    example: |-
      print("Hello")
  property:
    text:
      en: It makes an attribute out of the functions that read and write it.
      fr: Elle fabrique un attribut à partir des fonctions qui le lisent et l’écrivent.
    example: |-
      area = property(get_area)
  range:
    text:
      en: It gives evenly spaced integers.
      fr: Elle donne des entiers régulièrement espacés.
    example: |-
      digits = range(10)
  repr:
    text:
      en: It writes a value as it would be typed in a program.
      fr: Elle écrit une valeur comme on la taperait dans un programme.
    example: |-
      print(repr("rose"))
  reversed:
    text:
      en: It goes through a sequence from its end.
      fr: Elle parcourt une séquence depuis la fin.
    example: |-
      for letter in reversed("rose"):
          print(letter)
  round:
    text:
      en: It rounds a number.
      fr: Elle arrondit un nombre.
    example: |-
      print(round(2 / 3, 2))
  setattr:
    text:
      en: It assigns an attribute whose name is a string.
      fr: Elle affecte un attribut dont le nom est une chaîne.
    example: |-
      setattr(player, "score", 0)
  slice:
    text:
      en: It makes a slice that can be kept and reused.
      fr: Elle crée une tranche que l’on peut garder et réutiliser.
    example: |-
      year = slice(0, 4)
  sorted:
    text:
      en: It gives a new list with the items in order.
      fr: Elle donne une nouvelle liste avec les éléments dans l’ordre.
    example: |-
      ranking = sorted([12, 17, 9])
  staticmethod:
    text:
      en: It turns a function into a static method.
      fr: Elle transforme une fonction en méthode statique.
    example: |-
      distance = staticmethod(hypot)
  sum:
    text:
      en: It adds up the items.
      fr: Elle additionne les éléments.
    example: |-
      total = sum([12, 17, 9])
  super:
    text:
      en: It reaches the methods of the parent class.
      fr: Elle donne accès aux méthodes de la classe parente.
    example: |-
      class Rose(Flower):
          def __init__(self):
              super().__init__("red")
  type:
    text:
      en: It gives the type of a value.
      fr: Elle donne le type d’une valeur.
    example: |-
      print(type(3.0))
  vars:
    text:
      en: It gives the attributes of an object as a dictionary.
      fr: Elle donne les attributs d’un objet sous forme de dictionnaire.
    example: |-
      print(vars(player))
  zip:
    text:
      en: It goes through several collections side by side.
      fr: Elle parcourt plusieurs collections de front.
    example: |-
      for name, mark in zip(names, marks):
          print(name, mark)

cast:
  bool:
    text:
      en: It gives `False` for zero, `None` and what is empty, and `True` otherwise.
      fr: Il donne `False` pour zéro, `None` et ce qui est vide, et `True` sinon.
    example: |-
      answered = bool("yes")
  bytearray:
    text:
      en: It makes a sequence of bytes that can be changed.
      fr: Il crée une suite d’octets modifiable.
    example: |-
      buffer = bytearray(b"abc")
  bytes:
    text:
      en: It makes a sequence of bytes from integers or from a text.
      fr: Il crée une suite d’octets à partir d’entiers ou d’un texte.
    example: |-
      data = bytes("été", "utf-8")
  complex:
    text:
      en: It makes a complex number from its two parts.
      fr: Il crée un complexe à partir de ses deux parties.
    example: |-
      z = complex(3, 4)
  dict:
    text:
      en: It makes a dictionary from pairs or keyword arguments.
      fr: Il crée un dictionnaire à partir de couples ou d’arguments nommés.
    example: |-
      stock = dict(pear=3, plum=8)
  float:
    text:
      en: It makes a floating-point number from a text or an integer.
      fr: Il crée un flottant à partir d’un texte ou d’un entier.
    example: |-
      height = float("1.75")
  frozenset:
    text:
      en: It makes a set that cannot be changed.
      fr: Il crée un ensemble non modifiable.
    example: |-
      vowels = frozenset("aeiou")
  int:
    text:
      en: It reads an integer in a text, or drops the fractional part of a number.
      fr: Il lit un entier dans un texte, ou tronque un nombre.
    example: |-
      age = int("12")
  list:
    text:
      en: It gathers the items of an iterable in a list.
      fr: Il rassemble les éléments d’un itérable dans une liste.
    example: |-
      letters = list("rose")
  set:
    text:
      en: It gathers the distinct items of an iterable.
      fr: Il rassemble les éléments distincts d’un itérable.
    example: |-
      letters = set("banana")
  str:
    text:
      en: It writes any value as a text.
      fr: Il écrit n’importe quelle valeur sous forme de texte.
    example: |-
      digits = str(2024)
  tuple:
    text:
      en: It gathers the items of an iterable in a tuple.
      fr: Il rassemble les éléments d’un itérable dans un tuple.
    example: |-
      point = tuple([3, 4])

option:
  end:
    text:
      en: It sets what follows the last value, in place of a line break.
      fr: Il fixe ce qui suit la dernière valeur, à la place du saut de ligne.
    example: |-
      print("Loading", end="...")
  sep:
    text:
      en: It sets what goes between the values, in place of a space.
      fr: Il fixe ce qui sépare les valeurs, à la place de l’espace.
    example: |-
      print(14, 7, 1789, sep="/")
  file:
    text:
      en: It sends the text to a file in place of the screen.
      fr: Il envoie le texte dans un fichier plutôt qu’à l’écran.
    example: |-
      print("Done", file=log)
  flush:
    text:
      en: It makes the text appear at once.
      fr: Il fait apparaître le texte immédiatement.
    example: |-
      print("Wait", flush=True)
