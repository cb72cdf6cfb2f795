string_method:
  capitalize:
    text:
      en: It puts the first letter in upper case and the others in lower case.
      fr: Elle met la première lettre en majuscule et les autres en minuscules.
    example: |-
      print("rose".capitalize())
  casefold:
    text:
      en: It erases case, to compare texts in any language.
      fr: Elle efface la casse, pour comparer des textes en toute langue.
    example: |-
      print("Straße".casefold())
  center:
    text:
      en: It pads a text on both sides.
      fr: Elle complète un texte des deux côtés.
    example: |-
      print("Menu".center(20))
  count:
    text:
      en: It tells how many times a piece of text occurs.
      fr: Elle indique combien de fois un morceau de texte apparaît.
    example: |-
      print("banana".count("a"))
  encode:
    text:
      en: It turns a text into bytes.
      fr: Elle transforme un texte en octets.
    example: |-
      data = "été".encode()
  endswith:
    text:
      en: It tells whether a text ends with another.
      fr: Elle indique si un texte finit par un autre.
    example: |-
      print("poem.txt".endswith(".txt"))
  expandtabs:
    text:
      en: It replaces tabs with spaces.
      fr: Elle remplace les tabulations par des espaces.
    example: |-
      print("a\tb".expandtabs(4))
  find:
    text:
      en: It gives the first position of a piece of text, or -1.
      fr: Elle donne la première position d’un morceau de texte, ou -1.
    example: |-
      print("banana".find("n"))
  format:
    text:
      en: It fills the braces of a text with its arguments.
      fr: Elle remplit les accolades d’un texte avec ses arguments.
    example: |-
      print("{} petals".format(5))
  format_map:
    text:
      en: It fills the braces of a text from a dictionary.
      fr: Elle remplit les accolades d’un texte d’après un dictionnaire.
    example: |-
      print("{n} petals".format_map({"n": 5}))
  index:
    text:
      en: It gives the first position of a piece of text, and fails if it is absent.
      fr: Elle donne la première position d’un morceau de texte, et échoue s’il est absent.
    example: |-
      print("banana".index("n"))
  isalnum:
    text:
      en: It tells whether there are only letters and digits.
      fr: Elle indique s’il n’y a que des lettres et des chiffres.
    example: |-
      print("r2d2".isalnum())
  isalpha:
    text:
      en: It tells whether there are only letters.
      fr: Elle indique s’il n’y a que des lettres.
    example: |-
      print("rose".isalpha())
  isascii:
    text:
      en: It tells whether there are only ASCII characters.
      fr: Elle indique s’il n’y a que des caractères ASCII.
    example: |-
      print("été".isascii())
  isdecimal:
    text:
      en: It tells whether there are only decimal digits.
      fr: Elle indique s’il n’y a que des chiffres décimaux.
    example: |-
      print("42".isdecimal())
  isdigit:
    text:
      en: It tells whether there are only digits.
      fr: Elle indique s’il n’y a que des chiffres.
    example: |-
      print("42".isdigit())
  isidentifier:
    text:
      en: It tells whether a text has the form of a Python name.
      fr: Elle indique si un texte a la forme d’un nom Python.
    example: |-
      print("2nd".isidentifier())
  islower:
    text:
      en: It tells whether the letters are all in lower case.
      fr: Elle indique si les lettres sont toutes en minuscules.
    example: |-
      print("rose".islower())
  isnumeric:
    text:
      en: It tells whether there are only numerals, fractions included.
      fr: Elle indique s’il n’y a que des signes numériques, fractions comprises.
    example: |-
      print("½".isnumeric())
  isprintable:
    text:
      en: It tells whether there is no control character.
      fr: Elle indique s’il n’y a aucun caractère de contrôle.
    example: |-
      print("a\n".isprintable())
  isspace:
    text:
      en: It tells whether there is only white space.
      fr: Elle indique s’il n’y a que des blancs.
    example: |-
      print("  ".isspace())
  istitle:
    text:
      en: It tells whether each word starts with its only capital.
      fr: Elle indique si chaque mot commence par sa seule majuscule.
    example: |-
      print("New York".istitle())
  isupper:
    text:
      en: It tells whether the letters are all in upper case.
      fr: Elle indique si les lettres sont toutes en majuscules.
    example: |-
      print("SOS".isupper())
  join:
    text:
      en: It glues strings together, with this one between them.
      fr: Elle colle des chaînes, en intercalant celle-ci.
    example: |-
      print(", ".join(["rose", "iris"]))
  ljust:
    text:
      en: It pads a text on the right.
      fr: Elle complète un texte à droite.
    example: |-
      print("rose".ljust(10, "."))
  lower:
    text:
      en: It gives the text in lower case.
      fr: Elle donne le texte en minuscules.
    example: |-
      print("YES".lower())
  lstrip:
    text:
      en: It removes white space at the start.
      fr: Elle retire les blancs du début.
    example: |-
      print("  rose".lstrip())
  maketrans:
    text:
      en: It builds a table for `translate`.
      fr: Elle construit une table pour `translate`.
    example: |-
      table = str.maketrans("AT", "TA")
  partition:
    text:
      en: It cuts a text around the first occurrence of a separator.
      fr: Elle coupe un texte autour de la première occurrence d’un séparateur.
    example: |-
      print("size=3".partition("="))
  removeprefix:
    text:
      en: It removes a given start, if it is there.
      fr: Elle retire un début donné, s’il est présent.
    example: |-
      print("unhappy".removeprefix("un"))
  removesuffix:
    text:
      en: It removes a given ending, if it is there.
      fr: Elle retire une fin donnée, si elle est présente.
    example: |-
      print("poem.txt".removesuffix(".txt"))
  replace:
    text:
      en: It replaces each occurrence of a piece of text.
      fr: Elle remplace chaque occurrence d’un morceau de texte.
    example: |-
      print("3,14".replace(",", "."))
  rfind:
    text:
      en: It gives the last position of a piece of text, or -1.
      fr: Elle donne la dernière position d’un morceau de texte, ou -1.
    example: |-
      print("banana".rfind("n"))
  rindex:
    text:
      en: It gives the last position of a piece of text, and fails if it is absent.
      fr: Elle donne la dernière position d’un morceau de texte, et échoue s’il est absent.
    example: |-
      print("banana".rindex("n"))
  rjust:
    text:
      en: It pads a text on the left.
      fr: Elle complète un texte à gauche.
    example: |-
      print("42".rjust(6))
  rpartition:
    text:
      en: It cuts a text around the last occurrence of a separator.
      fr: Elle coupe un texte autour de la dernière occurrence d’un séparateur.
    example: |-
      print("a.tar.gz".rpartition("."))
  rsplit:
    text:
      en: It cuts a text into pieces, starting from the end.
      fr: Elle découpe un texte en morceaux, en partant de la fin.
    example: |-
      print("a.tar.gz".rsplit(".", 1))
  rstrip:
    text:
      en: It removes white space at the end.
      fr: Elle retire les blancs de la fin.
    example: |-
      print("rose\n".rstrip())
  split:
    text:
      en: It cuts a text into a list of pieces.
      fr: Elle découpe un texte en une liste de morceaux.
    example: |-
      words = "to be or not".split()
  splitlines:
    text:
      en: It cuts a text into its lines.
      fr: Elle découpe un texte en lignes.
    example: |-
      lines = "one\ntwo".splitlines()
  startswith:
    text:
      en: It tells whether a text starts with another.
      fr: Elle indique si un texte commence par un autre.
    example: |-
      print("rosemary".startswith("rose"))
  strip:
    text:
      en: It removes white space at both ends.
      fr: Elle retire les blancs aux deux bouts.
    example: |-
      print("  rose ".strip())
  swapcase:
    text:
      en: It exchanges upper and lower case.
      fr: Elle échange majuscules et minuscules.
    example: |-
      print("Rose".swapcase())
  title:
    text:
      en: It starts each word with a capital.
      fr: Elle fait commencer chaque mot par une majuscule.
    example: |-
      print("new york".title())
  translate:
    text:
      en: It replaces characters according to a table.
      fr: Elle remplace des caractères selon une table.
    example: |-
      print("TATA".translate(str.maketrans("AT", "TA")))
  upper:
    text:
      en: It gives the text in upper case.
      fr: Elle donne le texte en majuscules.
    example: |-
      print("stop".upper())
  zfill:
    text:
      en: It pads a text with zeros on the left.
      fr: Elle complète un texte par des zéros à gauche.
    example: |-
      print("7".zfill(3))

bytes_method:
  count:
    text:
      en: It tells how many times some bytes occur.
      fr: Elle indique combien de fois des octets apparaissent.
    example: |-
      print(b"banana".count(b"a"))
  decode:
    text:
      en: It turns bytes into a text.
      fr: Elle transforme des octets en texte.
    example: |-
      text = b"rose".decode()
  endswith:
    text:
      en: It tells whether the data ends with given bytes.
      fr: Elle indique si les données finissent par des octets donnés.
    example: |-
      print(b"rose".endswith(b"e"))
  find:
    text:
      en: It gives the first position of some bytes, or -1.
      fr: Elle donne la première position de certains octets, ou -1.
    example: |-
      print(b"rose".find(b"s"))
  fromhex:
    text:
      en: It reads bytes written in base 16.
      fr: Elle lit des octets écrits en base 16.
    example: |-
      data = bytes.fromhex("ff00")
  hex:
    text:
      en: It writes the bytes in base 16.
      fr: Elle écrit les octets en base 16.
    example: |-
      print(b"rose".hex())
  index:
    text:
      en: It gives the first position of some bytes, and fails if they are absent.
      fr: Elle donne la première position de certains octets, et échoue s’ils sont absents.
    example: |-
      print(b"rose".index(b"s"))
  join:
    text:
      en: It glues sequences of bytes together.
      fr: Elle colle des suites d’octets.
    example: |-
      data = b"".join([b"ro", b"se"])
  replace:
    text:
      en: It replaces each occurrence of some bytes.
      fr: Elle remplace chaque occurrence de certains octets.
    example: |-
      print(b"rose".replace(b"r", b"n"))
  split:
    text:
      en: It cuts the data into a list of pieces.
      fr: Elle découpe les données en une liste de morceaux.
    example: |-
      print(b"a,b".split(b","))
  startswith:
    text:
      en: It tells whether the data starts with given bytes.
      fr: Elle indique si les données commencent par des octets donnés.
    example: |-
      print(b"GIF89a".startswith(b"GIF"))
  strip:
    text:
      en: It removes white space at both ends.
      fr: Elle retire les blancs aux deux bouts.
    example: |-
      print(b" rose ".strip())
