type:
  title:
    en: types
    fr: types
  text:
    en: The kinds of values that a program handles.
    fr: Les sortes de valeurs que manipule un programme.

type/number:
  title:
    en: numbers
    fr: nombres
  text:
    en: Integers, floating-point numbers and complex numbers.
    fr: Les entiers, les flottants et les complexes.

type/number/integer:
  title:
    en: integer
    fr: entier
  text:
    en: A whole number, as large as needed.
    fr: Un nombre entier, aussi grand que nécessaire.
  example: |-
    age = int("12")

type/number/integer/literal:
  title:
    en: integer literal
    fr: entier littéral
  text:
    en: A whole number written in the code.
    fr: Un nombre entier écrit dans le code.
  example: |-
    petals = 5

type/number/integer/literal/zero:
  title:
    en: zero
    fr: zéro
  text:
    en: The integer `0`, where counts, sums and indexes start.
    fr: L’entier `0`, point de départ des comptages, des sommes et des indices.
  example: |-
    score = 0

type/number/floating_point:
  title:
    en: floating-point number
    fr: nombre flottant
  text:
    en: A number with a fractional part, stored approximately.
    fr: Un nombre à virgule, stocké de façon approchée.
  example: |-
    height = float("1.75")

type/number/floating_point/literal:
  title:
    en: float literal
    fr: flottant littéral
  text:
    en: A number written with a point or an exponent.
    fr: Un nombre écrit avec un point ou un exposant.
  example: |-
    gravity = 9.81

type/number/floating_point/literal/zero:
  title:
    en: floating-point zero
    fr: zéro flottant
  text:
    en: "`0.0`, a zero that is a float."
    fr: "`0.0`, un zéro de type flottant."
  example: |-
    distance = 0.0

type/number/complex:
  title:
    en: complex number
    fr: nombre complexe
  text:
    en: A number with a real part and an imaginary part.
    fr: Un nombre formé d’une partie réelle et d’une partie imaginaire.
  example: |-
    z = complex(3, 4)

type/number/complex/literal:
  title:
    en: imaginary literal
    fr: imaginaire littéral
  text:
    en: A number followed by `j`.
    fr: Un nombre suivi de `j`.
  example: |-
    z = 3 + 4j

type/number/complex/literal/zero:
  title:
    en: complex zero
    fr: zéro complexe
  text:
    en: "`0j`, a zero that is a complex number."
    fr: "`0j`, un zéro de type complexe."
  example: |-
    z = 0j

type/number/magic:
  title:
    en: magic number
    fr: nombre magique
  text:
    en: A number that stands in the code with no name to explain it.
    fr: Un nombre qui figure dans le code sans nom pour l’expliquer.
  example: |-
    def seconds(days):
        return days * 86400

type/boolean:
  title:
    en: boolean
    fr: booléen
  text:
    en: "A truth value: `True` or `False`."
    fr: "Une valeur de vérité : `True` ou `False`."
  example: |-
    answered = bool(text)

type/boolean/literal:
  title:
    en: boolean literal
    fr: booléen littéral
  text:
    en: "`True` or `False`, written in the code."
    fr: "`True` ou `False`, écrit dans le code."

type/boolean/literal/True:
  title:
    en: "True"
    fr: "True"
  text:
    en: The value of a condition that holds.
    fr: La valeur d’une condition vraie.
  example: |-
    playing = True

type/boolean/literal/False:
  title:
    en: "False"
    fr: "False"
  text:
    en: The value of a condition that fails.
    fr: La valeur d’une condition fausse.
  example: |-
    found = False

type/null:
  title:
    en: absence of value
    fr: absence de valeur
  text:
    en: The type of `None`.
    fr: Le type de `None`.

type/null/literal:
  title:
    en: "None"
    fr: "None"
  text:
    en: The value that stands for "nothing", or "not yet".
    fr: La valeur qui signifie « rien », ou « pas encore ».
  example: |-
    winner = None

type/ellipsis:
  title:
    en: ellipsis
    fr: points de suspension
  text:
    en: The type of `...`.
    fr: Le type de `...`.

type/ellipsis/literal:
  title:
    en: ellipsis literal
    fr: points de suspension littéraux
  text:
    en: "`...` stands for something left out: a body to write, or the other axes of an array."
    fr: "`...` tient lieu de ce qui est omis : un corps à écrire, ou les autres axes d’un tableau."
  example: |-
    answer = ...

type/sequence:
  title:
    en: sequences
    fr: séquences
  text:
    en: "Collections whose items have positions: strings, lists, tuples and bytes."
    fr: "Les collections dont les éléments ont une position : chaînes, listes, tuples et octets."

type/sequence/string:
  title:
    en: string
    fr: chaîne
  text:
    en: A text, as a sequence of characters that cannot be changed.
    fr: Un texte, vu comme une séquence non modifiable de caractères.
  example: |-
    digits = str(2024)

type/sequence/string/literal:
  title:
    en: string literal
    fr: chaîne littérale
  text:
    en: A text between quotes.
    fr: Un texte entre guillemets.
  example: |-
    flower = "tulip"

type/sequence/string/literal/empty:
  title:
    en: empty string
    fr: chaîne vide
  text:
    en: '`""`, a text with no character.'
    fr: '`""`, un texte sans aucun caractère.'
  example: |-
    result = ""

type/sequence/string/literal/formatted:
  title:
    en: f-string
    fr: f-string
  text:
    en: After an `f`, the expressions between braces are replaced with their values.
    fr: Après un `f`, les expressions entre accolades sont remplacées par leur valeur.
  example: |-
    print(f"Hello, {name}")

type/sequence/string/literal/formatted/specification:
  title:
    en: format specification
    fr: spécification de format
  text:
    en: After a colon, a field sets its width, its alignment or its decimals.
    fr: Après deux-points, un champ fixe sa largeur, son alignement ou ses décimales.
  example: |-
    print(f"{price:.2f}")

type/sequence/string/literal/formatted/conversion:
  title:
    en: conversion in a field
    fr: conversion dans un champ
  text:
    en: "`!r`, `!s` or `!a` chooses how a value is turned into text."
    fr: "`!r`, `!s` ou `!a` choisit comment une valeur devient du texte."
  example: |-
    print(f"Unknown word {word!r}")

type/sequence/string/literal/template:
  title:
    en: t-string
    fr: t-string
  text:
    en: After a `t`, the text and its fields are kept apart, for a function to assemble safely.
    fr: Après un `t`, le texte et ses champs restent séparés, pour qu’une fonction les assemble sans risque.
  example: |-
    page = t"<h1>{title}</h1>"

type/sequence/string/literal/special:
  title:
    en: special characters
    fr: caractères spéciaux
  text:
    en: A string holds escape sequences or characters beyond ASCII.
    fr: Une chaîne contient des séquences d’échappement ou des caractères hors ASCII.
  example: |-
    print("one\ntwo")

type/sequence/string/literal/special/{escape}:
  title:
    en: escape sequence {escape}
    fr: séquence d’échappement {escape}
  text:
    en: A string holds `{escape}`.
    fr: Une chaîne contient `{escape}`.

type/sequence/string/literal/special/box_drawing:
  title:
    en: box-drawing characters
    fr: caractères de cadre
  text:
    en: Lines and corners that draw frames in text.
    fr: Des traits et des coins pour dessiner des cadres en mode texte.
  example: |-
    print("┌──┐")

type/sequence/string/literal/special/cjk_unified_ideographs:
  title:
    en: Chinese characters
    fr: sinogrammes
  text:
    en: The ideographs of Chinese, Japanese and Korean.
    fr: Les idéogrammes du chinois, du japonais et du coréen.
  example: |-
    flower = "花"

type/sequence/string/literal/special/dingbats:
  title:
    en: dingbats
    fr: symboles décoratifs
  text:
    en: Ornaments such as ticks, crosses and stars.
    fr: Des ornements tels que coches, croix et étoiles.
  example: |-
    print("✔ done")

type/sequence/string/literal/special/emojis:
  title:
    en: emojis
    fr: émojis
  text:
    en: Small pictures that are characters like any other.
    fr: De petites images qui sont des caractères comme les autres.
  example: |-
    print("🌻")

type/sequence/string/literal/special/game_tiles_and_cards:
  title:
    en: playing cards and tiles
    fr: cartes à jouer et tuiles
  text:
    en: The characters for cards, dominoes and mahjong tiles.
    fr: Les caractères des cartes, des dominos et du mah-jong.
  example: |-
    ace = "🂡"

type/sequence/list:
  title:
    en: list
    fr: liste
  text:
    en: A sequence that can grow, shrink and change.
    fr: Une séquence qui peut grandir, rétrécir et changer.
  example: |-
    letters = list("rose")

type/sequence/list/literal:
  title:
    en: list literal
    fr: liste littérale
  text:
    en: Items between square brackets.
    fr: Des éléments entre crochets.
  example: |-
    primes = [2, 3, 5]

type/sequence/list/literal/empty:
  title:
    en: empty list
    fr: liste vide
  text:
    en: "`[]`, a list that waits to be filled."
    fr: "`[]`, une liste qui attend d’être remplie."
  example: |-
    basket = []

type/sequence/list/comprehension:
  title:
    en: list comprehension
    fr: liste en compréhension
  text:
    en: A list described by a formula and a `for`.
    fr: Une liste décrite par une formule et un `for`.
  example: |-
    squares = [n * n for n in range(10)]

type/sequence/tuple:
  title:
    en: tuple
    fr: tuple
  text:
    en: A sequence that cannot be changed, often a few values that go together.
    fr: Une séquence non modifiable, souvent quelques valeurs qui vont ensemble.
  example: |-
    frozen = tuple(cards)

type/sequence/tuple/literal:
  title:
    en: tuple literal
    fr: tuple littéral
  text:
    en: Values separated by commas.
    fr: Des valeurs séparées par des virgules.
  example: |-
    point = (3, 4)

type/sequence/tuple/literal/empty:
  title:
    en: empty tuple
    fr: tuple vide
  text:
    en: "`()`, a tuple with no item."
    fr: "`()`, un tuple sans élément."
  example: |-
    path = ()

type/sequence/bytes:
  title:
    en: bytes
    fr: octets
  text:
    en: "Raw data: a sequence of integers from 0 to 255 that cannot be changed."
    fr: "Des données brutes : une séquence non modifiable d’entiers de 0 à 255."
  example: |-
    data = bytes([72, 105])

type/sequence/bytes/literal:
  title:
    en: bytes literal
    fr: octets littéraux
  text:
    en: Quotes after a `b`.
    fr: Des guillemets précédés d’un `b`.
  example: |-
    signature = b"GIF89a"

type/sequence/bytearray:
  title:
    en: byte array
    fr: tableau d’octets
  text:
    en: A sequence of bytes that can be changed.
    fr: Une suite d’octets modifiable.
  example: |-
    buffer = bytearray(16)

type/non_sequence:
  title:
    en: dictionaries and sets
    fr: dictionnaires et ensembles
  text:
    en: Collections that find their items by value, not by position.
    fr: Les collections qui retrouvent leurs éléments par valeur, et non par position.

type/non_sequence/dictionary:
  title:
    en: dictionary
    fr: dictionnaire
  text:
    en: A collection that links keys to values.
    fr: Une collection qui associe des valeurs à des clés.
  example: |-
    ages = dict(pairs)

type/non_sequence/dictionary/literal:
  title:
    en: dictionary literal
    fr: dictionnaire littéral
  text:
    en: "Pairs `key: value` between braces."
    fr: "Des couples `clé: valeur` entre accolades."
  example: |-
    stock = {"pear": 3, "plum": 8}

type/non_sequence/dictionary/literal/empty:
  title:
    en: empty dictionary
    fr: dictionnaire vide
  text:
    en: "`{}`, a dictionary that waits to be filled."
    fr: "`{}`, un dictionnaire qui attend d’être rempli."
  example: |-
    counts = {}

type/non_sequence/dictionary/comprehension:
  title:
    en: dictionary comprehension
    fr: dictionnaire en compréhension
  text:
    en: A dictionary described by a key, a value and a `for`.
    fr: Un dictionnaire décrit par une clé, une valeur et un `for`.
  example: |-
    squares = {n: n * n for n in range(10)}

type/non_sequence/set:
  title:
    en: set
    fr: ensemble
  text:
    en: A collection with no order and no duplicates.
    fr: Une collection sans ordre ni doublon.
  example: |-
    letters = set("banana")

type/non_sequence/set/literal:
  title:
    en: set literal
    fr: ensemble littéral
  text:
    en: Items between braces.
    fr: Des éléments entre accolades.
  example: |-
    weekend = {"Saturday", "Sunday"}

type/non_sequence/set/comprehension:
  title:
    en: set comprehension
    fr: ensemble en compréhension
  text:
    en: A set described by a formula and a `for`.
    fr: Un ensemble décrit par une formule et un `for`.
  example: |-
    lengths = {len(word) for word in words}

type/annotation:
  title:
    en: type annotations
    fr: annotations de type
  text:
    en: They tell readers and checkers which type is expected. Python does not enforce them.
    fr: Elles indiquent aux lecteurs et aux vérificateurs le type attendu. Python ne les impose pas.

type/annotation/parameter:
  title:
    en: annotated parameter
    fr: paramètre annoté
  text:
    en: The type of a parameter follows a colon.
    fr: Le type d’un paramètre suit un deux-points.
  example: |-
    def greet(name: str):
        print("Hello", name)

type/annotation/return:
  title:
    en: annotated result
    fr: résultat annoté
  text:
    en: The type of the result follows an arrow.
    fr: Le type du résultat suit une flèche.
  example: |-
    def half(n) -> float:
        return n / 2

type/annotation/variable:
  title:
    en: annotated variable
    fr: variable annotée
  text:
    en: The type of a variable or of a field follows a colon.
    fr: Le type d’une variable ou d’un champ suit un deux-points.
  example: |-
    score: int = 0

type/annotation/parameterized:
  title:
    en: type with arguments
    fr: type paramétré
  text:
    en: Brackets tell what a collection holds, as in `list[int]`.
    fr: Des crochets précisent ce que contient une collection, comme dans `list[int]`.
  example: |-
    marks: list[int] = []

type/annotation/union:
  title:
    en: union of types
    fr: union de types
  text:
    en: The value has one of several types, as in `int | None`.
    fr: La valeur a un type parmi plusieurs, comme dans `int | None`.
  example: |-
    winner: str | None = None

type/annotation/alias:
  title:
    en: type alias
    fr: alias de type
  text:
    en: Gives a name to a type.
    fr: Donne un nom à un type.
  example: |-
    type Grid = list[list[int]]

type/annotation/generic:
  title:
    en: generic definition
    fr: définition générique
  text:
    en: A type parameter lets a function or a class work with any type, consistently.
    fr: Un paramètre de type permet à une fonction ou une classe de traiter n’importe quel type, de façon cohérente.
  example: |-
    def last[T](items: list[T]) -> T:
        return items[-1]

type/annotation/generic/bound:
  title:
    en: bounded type parameter
    fr: paramètre de type borné
  text:
    en: The type parameter accepts only certain types.
    fr: Le paramètre de type n’accepte que certains types.
  example: |-
    def older[T: Person](a: T, b: T) -> T:
        return a if a.age > b.age else b

type/annotation/generic/default:
  title:
    en: type parameter with a default
    fr: paramètre de type avec défaut
  text:
    en: The type that is meant when none is given.
    fr: Le type sous-entendu quand aucun n’est donné.
  example: |-
    class Box[T = int]:
        content: T

type/annotation/generic/variadic:
  title:
    en: variadic type parameter
    fr: paramètre de type variadique
  text:
    en: "`*Ts` stands for any number of types."
    fr: "`*Ts` représente un nombre quelconque de types."
  example: |-
    type Row[*Ts] = tuple[int, *Ts]

type/annotation/generic/signature:
  title:
    en: parameter specification
    fr: spécification de paramètres
  text:
    en: "`**P` stands for all the parameters of a function."
    fr: "`**P` représente tous les paramètres d’une fonction."
  example: |-
    type Hook[**P] = Callable[P, None]
