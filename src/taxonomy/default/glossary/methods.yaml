shared_method:
  clear:
    text:
      en: It removes everything.
      fr: Elle retire tout.
    example: |-
      def reset(box):
          box.clear()
  copy:
    text:
      en: It gives a shallow copy.
      fr: Elle donne une copie superficielle.
    example: |-
      def backup(box):
          return box.copy()
  pop:
    text:
      en: It removes an item and returns it.
      fr: Elle retire un élément et le renvoie.
    example: |-
      def draw(box):
          return box.pop()
  remove:
    text:
      en: It removes a given value.
      fr: Elle retire une valeur donnée.
    example: |-
      def drop(box, item):
          box.remove(item)
  update:
    text:
      en: It adds the content of another collection.
      fr: Elle ajoute le contenu d’une autre collection.
    example: |-
      def refill(box, extra):
          box.update(extra)
  count:
    text:
      en: It tells how many times a value occurs.
      fr: Elle indique combien de fois une valeur apparaît.
    example: |-
      def tally(items, item):
          return items.count(item)
  index:
    text:
      en: It gives the first position of a value.
      fr: Elle donne la première position d’une valeur.
    example: |-
      def rank(items, item):
          return items.index(item)
  as_integer_ratio:
    text:
      en: It gives the number as a numerator and a denominator.
      fr: Elle donne le nombre sous forme d’un numérateur et d’un dénominateur.
    example: |-
      def ratio(x):
          return x.as_integer_ratio()

list_method:
  append:
    text:
      en: It adds an item at the end.
      fr: Elle ajoute un élément à la fin.
    example: |-
      marks = [12, 17, 9]
      marks.append(14)
  clear:
    text:
      en: It removes all the items.
      fr: Elle retire tous les éléments.
    example: |-
      marks = [12, 17, 9]
      marks.clear()
  copy:
    text:
      en: It gives a new list with the same items.
      fr: Elle donne une nouvelle liste avec les mêmes éléments.
    example: |-
      marks = [12, 17, 9]
      backup = marks.copy()
  count:
    text:
      en: It tells how many times a value occurs.
      fr: Elle indique combien de fois une valeur apparaît.
    example: |-
      marks = [12, 17, 9]
      print(marks.count(17))
  extend:
    text:
      en: It adds all the items of an iterable at the end.
      fr: Elle ajoute à la fin tous les éléments d’un itérable.
    example: |-
      marks = [12, 17, 9]
      marks.extend([14, 8])
  index:
    text:
      en: It gives the first position of a value.
      fr: Elle donne la première position d’une valeur.
    example: |-
      marks = [12, 17, 9]
      print(marks.index(17))
  insert:
    text:
      en: It adds an item at a given position.
      fr: Elle ajoute un élément à une position donnée.
    example: |-
      marks = [12, 17, 9]
      marks.insert(0, 14)
  pop:
    text:
      en: It removes an item, the last by default, and returns it.
      fr: Elle retire un élément, par défaut le dernier, et le renvoie.
    example: |-
      marks = [12, 17, 9]
      last = marks.pop()
  remove:
    text:
      en: It removes the first occurrence of a value.
      fr: Elle retire la première occurrence d’une valeur.
    example: |-
      marks = [12, 17, 9]
      marks.remove(9)
  reverse:
    text:
      en: It reverses the items in place.
      fr: Elle renverse les éléments sur place.
    example: |-
      marks = [12, 17, 9]
      marks.reverse()
  sort:
    text:
      en: It sorts the items in place.
      fr: Elle trie les éléments sur place.
    example: |-
      marks = [12, 17, 9]
      marks.sort()

tuple_method:
  count:
    text:
      en: It tells how many times a value occurs.
      fr: Elle indique combien de fois une valeur apparaît.
  index:
    text:
      en: It gives the first position of a value.
      fr: Elle donne la première position d’une valeur.

dict_method:
  clear:
    text:
      en: It removes all the entries.
      fr: Elle retire toutes les entrées.
    example: |-
      stock = {"pear": 3, "plum": 8}
      stock.clear()
  copy:
    text:
      en: It gives a new dictionary with the same entries.
      fr: Elle donne un nouveau dictionnaire avec les mêmes entrées.
    example: |-
      stock = {"pear": 3, "plum": 8}
      backup = stock.copy()
  fromkeys:
    text:
      en: It makes a dictionary whose keys all have the same value.
      fr: Elle crée un dictionnaire dont toutes les clés ont la même valeur.
    example: |-
      stock = {"pear": 3, "plum": 8}
      sold = dict.fromkeys(stock, 0)
  get:
    text:
      en: It gives the value of a key, or a default if the key is absent.
      fr: Elle donne la valeur d’une clé, ou une valeur par défaut si la clé est absente.
    example: |-
      stock = {"pear": 3, "plum": 8}
      print(stock.get("fig", 0))
  items:
    text:
      en: It gives the pairs of a key and its value.
      fr: Elle donne les couples formés d’une clé et de sa valeur.
    example: |-
      stock = {"pear": 3, "plum": 8}
      for fruit, count in stock.items():
          print(fruit, count)
  keys:
    text:
      en: It gives the keys.
      fr: Elle donne les clés.
    example: |-
      stock = {"pear": 3, "plum": 8}
      print(stock.keys())
  pop:
    text:
      en: It removes a key and returns its value.
      fr: Elle retire une clé et renvoie sa valeur.
    example: |-
      stock = {"pear": 3, "plum": 8}
      pears = stock.pop("pear")
  popitem:
    text:
      en: It removes the latest entry and returns it.
      fr: Elle retire l’entrée la plus récente et la renvoie.
    example: |-
      stock = {"pear": 3, "plum": 8}
      fruit, count = stock.popitem()
  setdefault:
    text:
      en: It gives the value of a key, after creating it if need be.
      fr: Elle donne la valeur d’une clé, après l’avoir créée au besoin.
    example: |-
      stock = {"pear": 3, "plum": 8}
      stock.setdefault("fig", 0)
  update:
    text:
      en: It adds or replaces entries from another dictionary.
      fr: Elle ajoute ou remplace des entrées d’après un autre dictionnaire.
    example: |-
      stock = {"pear": 3, "plum": 8}
      stock.update({"fig": 2})
  values:
    text:
      en: It gives the values.
      fr: Elle donne les valeurs.
    example: |-
      stock = {"pear": 3, "plum": 8}
      print(sum(stock.values()))

set_method:
  add:
    text:
      en: It adds an item, unless it is already there.
      fr: Elle ajoute un élément, s’il n’y est pas déjà.
    example: |-
      primes = {2, 3, 5}
      primes.add(7)
  clear:
    text:
      en: It removes all the items.
      fr: Elle retire tous les éléments.
    example: |-
      primes = {2, 3, 5}
      primes.clear()
  copy:
    text:
      en: It gives a new set with the same items.
      fr: Elle donne un nouvel ensemble avec les mêmes éléments.
    example: |-
      primes = {2, 3, 5}
      backup = primes.copy()
  difference:
    text:
      en: It gives the items that another collection lacks.
      fr: Elle donne les éléments absents d’une autre collection.
    example: |-
      primes = {2, 3, 5}
      odd = primes.difference({2, 4})
  difference_update:
    text:
      en: It removes the items of another collection.
      fr: Elle retire les éléments d’une autre collection.
    example: |-
      primes = {2, 3, 5}
      primes.difference_update({2, 4})
  discard:
    text:
      en: It removes an item if it is there.
      fr: Elle retire un élément s’il est présent.
    example: |-
      primes = {2, 3, 5}
      primes.discard(4)
  intersection:
    text:
      en: It gives the items in common with another collection.
      fr: Elle donne les éléments communs avec une autre collection.
    example: |-
      primes = {2, 3, 5}
      even = primes.intersection({2, 4})
  intersection_update:
    text:
      en: It keeps only the items in common with another collection.
      fr: Elle ne garde que les éléments communs avec une autre collection.
    example: |-
      primes = {2, 3, 5}
      primes.intersection_update({2, 4})
  isdisjoint:
    text:
      en: It tells whether there is no item in common.
      fr: Elle indique s’il n’y a aucun élément commun.
    example: |-
      primes = {2, 3, 5}
      print(primes.isdisjoint({4, 6}))
  issubset:
    text:
      en: It tells whether another collection holds all the items.
      fr: Elle indique si une autre collection contient tous les éléments.
    example: |-
      primes = {2, 3, 5}
      print(primes.issubset(range(10)))
  issuperset:
    text:
      en: It tells whether the set holds all the items of another collection.
      fr: Elle indique si l’ensemble contient tous les éléments d’une autre collection.
    example: |-
      primes = {2, 3, 5}
      print(primes.issuperset({2, 3}))
  pop:
    text:
      en: It removes some item and returns it.
      fr: Elle retire un élément quelconque et le renvoie.
    example: |-
      primes = {2, 3, 5}
      prime = primes.pop()
  remove:
    text:
      en: It removes an item, and fails if it is absent.
      fr: Elle retire un élément, et échoue s’il est absent.
    example: |-
      primes = {2, 3, 5}
      primes.remove(2)
  symmetric_difference:
    text:
      en: It gives the items that are on one side only.
      fr: Elle donne les éléments présents d’un seul côté.
    example: |-
      primes = {2, 3, 5}
      print(primes.symmetric_difference({2, 4}))
  symmetric_difference_update:
    text:
      en: It keeps the items that are on one side only.
      fr: Elle garde les éléments présents d’un seul côté.
    example: |-
      primes = {2, 3, 5}
      primes.symmetric_difference_update({2, 4})
  union:
    text:
      en: It gives the items of both collections.
      fr: Elle donne les éléments des deux collections.
    example: |-
      primes = {2, 3, 5}
      more = primes.union({7, 11})
  update:
    text:
      en: It adds the items of another collection.
      fr: Elle ajoute les éléments d’une autre collection.
    example: |-
      primes = {2, 3, 5}
      primes.update({7, 11})

int_method:
  as_integer_ratio:
    text:
      en: It gives the integer as a fraction over 1.
      fr: Elle donne l’entier sous forme de fraction sur 1.
    example: |-
      print((37).as_integer_ratio())
  bit_count:
    text:
      en: It counts the ones of its binary form.
      fr: Elle compte les 1 de son écriture binaire.
    example: |-
      print((37).bit_count())
  bit_length:
    text:
      en: It gives the number of its binary digits.
      fr: Elle donne le nombre de ses chiffres binaires.
    example: |-
      print((37).bit_length())
  from_bytes:
    text:
      en: It reads an integer in bytes.
      fr: Elle lit un entier dans des octets.
    example: |-
      n = int.from_bytes(b"ab", "big")
  to_bytes:
    text:
      en: It writes the integer as bytes.
      fr: Elle écrit l’entier sous forme d’octets.
    example: |-
      data = (37).to_bytes(2, "big")

float_method:
  as_integer_ratio:
    text:
      en: It gives the exact fraction that is stored.
      fr: Elle donne la fraction exacte qui est stockée.
    example: |-
      print((0.1).as_integer_ratio())
  fromhex:
    text:
      en: It reads a float written in base 16.
      fr: Elle lit un flottant écrit en base 16.
    example: |-
      x = float.fromhex("0x1.8p1")
  hex:
    text:
      en: It writes the float in base 16, exactly.
      fr: Elle écrit le flottant en base 16, de façon exacte.
    example: |-
      print((0.1).hex())
  is_integer:
    text:
      en: It tells whether the fractional part is zero.
      fr: Elle indique si la partie fractionnaire est nulle.
    example: |-
      print((4.0).is_integer())
