glossary:
  shared_method:
    clear:
      text: Elle retire tout.
    copy:
      text: Elle donne une copie superficielle.
    pop:
      text: Elle retire un élément et le renvoie.
    remove:
      text: Elle retire une valeur donnée.
    update:
      text: Elle ajoute le contenu d’une autre collection.
    count:
      text: Elle indique combien de fois une valeur apparaît.
    index:
      text: Elle donne la première position d’une valeur.
    as_integer_ratio:
      text: Elle donne le nombre sous forme d’un numérateur et d’un dénominateur.
  list_method:
    append:
      text: Elle ajoute un élément à la fin.
    clear:
      text: Elle retire tous les éléments.
    copy:
      text: Elle donne une nouvelle liste avec les mêmes éléments.
    count:
      text: Elle indique combien de fois une valeur apparaît.
    extend:
      text: Elle ajoute à la fin tous les éléments d’un itérable.
    index:
      text: Elle donne la première position d’une valeur.
    insert:
      text: Elle ajoute un élément à une position donnée.
    pop:
      text: Elle retire un élément, par défaut le dernier, et le renvoie.
    remove:
      text: Elle retire la première occurrence d’une valeur.
    reverse:
      text: Elle renverse les éléments sur place.
    sort:
      text: Elle trie les éléments sur place.
  tuple_method:
    count:
      text: Elle indique combien de fois une valeur apparaît.
    index:
      text: Elle donne la première position d’une valeur.
  dict_method:
    clear:
      text: Elle retire toutes les entrées.
    copy:
      text: Elle donne un nouveau dictionnaire avec les mêmes entrées.
    fromkeys:
      text: Elle crée un dictionnaire dont toutes les clés ont la même valeur.
    get:
      text: Elle donne la valeur d’une clé, ou une valeur par défaut si la clé est absente.
    items:
      text: Elle donne les couples formés d’une clé et de sa valeur.
    keys:
      text: Elle donne les clés.
    pop:
      text: Elle retire une clé et renvoie sa valeur.
    popitem:
      text: Elle retire l’entrée la plus récente et la renvoie.
    setdefault:
      text: Elle donne la valeur d’une clé, après l’avoir créée au besoin.
    update:
      text: Elle ajoute ou remplace des entrées d’après un autre dictionnaire.
    values:
      text: Elle donne les valeurs.
  set_method:
    add:
      text: Elle ajoute un élément, s’il n’y est pas déjà.
    clear:
      text: Elle retire tous les éléments.
    copy:
      text: Elle donne un nouvel ensemble avec les mêmes éléments.
    difference:
      text: Elle donne les éléments absents d’une autre collection.
    difference_update:
      text: Elle retire les éléments d’une autre collection.
    discard:
      text: Elle retire un élément s’il est présent.
    intersection:
      text: Elle donne les éléments communs avec une autre collection.
    intersection_update:
      text: Elle ne garde que les éléments communs avec une autre collection.
    isdisjoint:
      text: Elle indique s’il n’y a aucun élément commun.
    issubset:
      text: Elle indique si une autre collection contient tous les éléments.
    issuperset:
      text: Elle indique si l’ensemble contient tous les éléments d’une autre collection.
    pop:
      text: Elle retire un élément quelconque et le renvoie.
    remove:
      text: Elle retire un élément, et échoue s’il est absent.
    symmetric_difference:
      text: Elle donne les éléments présents d’un seul côté.
    symmetric_difference_update:
      text: Elle garde les éléments présents d’un seul côté.
    union:
      text: Elle donne les éléments des deux collections.
    update:
      text: Elle ajoute les éléments d’une autre collection.
  int_method:
    as_integer_ratio:
      text: Elle donne l’entier sous forme de fraction sur 1.
    bit_count:
      text: Elle compte les 1 de son écriture binaire.
    bit_length:
      text: Elle donne le nombre de ses chiffres binaires.
    from_bytes:
      text: Elle lit un entier dans des octets.
    to_bytes:
      text: Elle écrit l’entier sous forme d’octets.
  float_method:
    as_integer_ratio:
      text: Elle donne la fraction exacte qui est stockée.
    fromhex:
      text: Elle lit un flottant écrit en base 16.
    hex:
      text: Elle écrit le flottant en base 16, de façon exacte.
    is_integer:
      text: Elle indique si la partie fractionnaire est nulle.
