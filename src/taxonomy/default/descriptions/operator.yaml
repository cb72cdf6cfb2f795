operator:
  title:
    en: operators
    fr: opérateurs
  text:
    en: The signs and keywords that make a value out of others.
    fr: Les signes et mots-clés qui fabriquent une valeur à partir d’autres.

operator/arithmetic:
  title:
    en: arithmetic
    fr: arithmétique
  text:
    en: The operators on numbers.
    fr: Les opérateurs sur les nombres.

operator/arithmetic/addition:
  title:
    en: addition
    fr: addition
  text:
    en: "`+` adds two numbers."
    fr: "`+` additionne deux nombres."
  example: |-
    total = price + 5

operator/arithmetic/substraction:
  title:
    en: subtraction
    fr: soustraction
  text:
    en: "`-` takes a number from another."
    fr: "`-` retranche un nombre d’un autre."
  example: |-
    change = paid - price

operator/arithmetic/multiplication:
  title:
    en: multiplication
    fr: multiplication
  text:
    en: "`*` multiplies two numbers."
    fr: "`*` multiplie deux nombres."
  example: |-
    area = width * height

operator/arithmetic/division:
  title:
    en: division
    fr: division
  text:
    en: "`/` divides, and gives a float even between integers."
    fr: "`/` divise, et donne un flottant même entre entiers."
  example: |-
    mean = total / count

operator/arithmetic/integer_division:
  title:
    en: integer division
    fr: division entière
  text:
    en: "`//` divides and rounds down."
    fr: "`//` divise et arrondit par défaut."
  example: |-
    hours = minutes // 60

operator/arithmetic/modulo:
  title:
    en: remainder
    fr: reste
  text:
    en: "`%` gives what an integer division leaves over."
    fr: "`%` donne le reste d’une division entière."
  example: |-
    units = n % 10

operator/arithmetic/power:
  title:
    en: power
    fr: puissance
  text:
    en: "`**` raises a number to a power."
    fr: "`**` élève un nombre à une puissance."
  example: |-
    volume = side ** 3

operator/arithmetic/minus:
  title:
    en: opposite
    fr: opposé
  text:
    en: A `-` before an expression changes its sign.
    fr: Un `-` devant une expression en change le signe.
  example: |-
    debt = -balance

operator/arithmetic/plus:
  title:
    en: unary plus
    fr: plus unaire
  text:
    en: A `+` before a number leaves it as it is.
    fr: Un `+` devant un nombre le laisse tel quel.
  example: |-
    step = +1

operator/boolean:
  title:
    en: logical operators
    fr: opérateurs logiques
  text:
    en: "`and`, `or` and `not` combine conditions."
    fr: "`and`, `or` et `not` combinent des conditions."

operator/boolean/and:
  title:
    en: and
    fr: and
  text:
    en: True when both conditions are.
    fr: Vrai quand les deux conditions le sont.
  example: |-
    teenager = age >= 13 and age < 20

operator/boolean/or:
  title:
    en: or
    fr: or
  text:
    en: True when at least one condition is.
    fr: Vrai quand au moins une condition l’est.
  example: |-
    free = age < 4 or has_pass

operator/boolean/not:
  title:
    en: not
    fr: not
  text:
    en: Turns true into false, and false into true.
    fr: Change le vrai en faux, et le faux en vrai.
  example: |-
    closed = not opened

operator/boolean/short_circuit:
  title:
    en: short circuit
    fr: court-circuit
  text:
    en: The code counts on the right operand being skipped when the left one settles the result.
    fr: Le code compte sur le fait que l’opérande de droite est ignoré quand celui de gauche suffit.
  example: |-
    ok = count and total / count > 10  # herbarium: short_circuit

operator/boolean/and/short_circuit:
  title:
    en: and as a safeguard
    fr: and comme garde-fou
  text:
    en: The right operand would fail if the left one were false, but is then never evaluated.
    fr: L’opérande de droite échouerait si celui de gauche était faux, mais il n’est alors pas évalué.
  example: |-
    ok = word and word[0] == "A"  # herbarium: short_circuit:And

operator/boolean/or/short_circuit:
  title:
    en: or as a safeguard
    fr: or comme garde-fou
  text:
    en: The right operand would fail if the left one were true, but is then never evaluated.
    fr: L’opérande de droite échouerait si celui de gauche était vrai, mais il n’est alors pas évalué.
  example: |-
    skip = not line or line[0] == ";"  # herbarium: short_circuit:Or

operator/ternary:
  title:
    en: conditional expression
    fr: expression conditionnelle
  text:
    en: "`a if condition else b` picks one of two values."
    fr: "`a if condition else b` choisit entre deux valeurs."
  example: |-
    unit = "day" if n == 1 else "days"

operator/bitwise:
  title:
    en: bitwise operators
    fr: opérateurs bit à bit
  text:
    en: They work on the binary digits of integers. Some also combine sets.
    fr: Ils agissent sur les chiffres binaires des entiers. Certains combinent aussi des ensembles.

operator/bitwise/and:
  title:
    en: bitwise and
    fr: et bit à bit
  text:
    en: "`&` keeps the bits that are set in both operands."
    fr: "`&` garde les bits à 1 dans les deux opérandes."
  example: |-
    low = byte & 15

operator/bitwise/or:
  title:
    en: bitwise or
    fr: ou bit à bit
  text:
    en: "`|` keeps the bits that are set in either operand."
    fr: "`|` garde les bits à 1 dans l’un ou l’autre opérande."
  example: |-
    rights = read | write

operator/bitwise/xor:
  title:
    en: exclusive or
    fr: ou exclusif
  text:
    en: "`^` keeps the bits where the operands differ."
    fr: "`^` garde les bits où les opérandes diffèrent."
  example: |-
    secret = byte ^ key

operator/bitwise/complement:
  title:
    en: bitwise complement
    fr: complément bit à bit
  text:
    en: "`~` flips every bit."
    fr: "`~` inverse tous les bits."
  example: |-
    others = ~mask

operator/bitwise/shift:
  title:
    en: bit shifts
    fr: décalages de bits
  text:
    en: Moving all the bits of an integer sideways.
    fr: Déplacer tous les bits d’un entier.

operator/bitwise/shift/left:
  title:
    en: left shift
    fr: décalage à gauche
  text:
    en: "`<<` multiplies by a power of two."
    fr: "`<<` multiplie par une puissance de deux."
  example: |-
    mask = 1 << rank

operator/bitwise/shift/right:
  title:
    en: right shift
    fr: décalage à droite
  text:
    en: "`>>` divides by a power of two."
    fr: "`>>` divise par une puissance de deux."
  example: |-
    high = byte >> 4

operator/matrix:
  title:
    en: matrix operators
    fr: opérateurs matriciels
  text:
    en: Operators for libraries of linear algebra.
    fr: Les opérateurs destinés aux bibliothèques d’algèbre linéaire.

operator/matrix/multiplication:
  title:
    en: matrix product
    fr: produit matriciel
  text:
    en: "`@` multiplies two matrices."
    fr: "`@` multiplie deux matrices."
  example: |-
    image = rotation @ vector

operator/string:
  title:
    en: string operators
    fr: opérateurs sur les chaînes
  text:
    en: "`+`, `*` and `%` applied to text."
    fr: "`+`, `*` et `%` appliqués à du texte."

operator/string/concatenation:
  title:
    en: joining strings
    fr: concaténation de chaînes
  text:
    en: "`+` puts two strings end to end."
    fr: "`+` met deux chaînes bout à bout."
  example: |-
    greeting = "Hello, " + name

operator/string/replication:
  title:
    en: repeating a string
    fr: répétition d’une chaîne
  text:
    en: "`*` repeats a string."
    fr: "`*` répète une chaîne."
  example: |-
    rule = "-" * 40

operator/string/format:
  title:
    en: formatting with %
    fr: formatage par %
  text:
    en: "`%` fills the slots of a string, in the style that came before f-strings."
    fr: "`%` remplit les trous d’une chaîne, à la manière d’avant les f-strings."
  example: |-
    print("%d petals" % count)

operator/list:
  title:
    en: list operators
    fr: opérateurs sur les listes
  text:
    en: "`+` and `*` applied to lists."
    fr: "`+` et `*` appliqués à des listes."

operator/list/concatenation:
  title:
    en: joining lists
    fr: concaténation de listes
  text:
    en: "`+` makes a list out of the items of two others."
    fr: "`+` fabrique une liste avec les éléments de deux autres."
  example: |-
    route = [home] + stops

operator/list/replication:
  title:
    en: repeating a list
    fr: répétition d’une liste
  text:
    en: "`*` repeats the items of a list, often to give it its initial size."
    fr: "`*` répète les éléments d’une liste, souvent pour lui donner sa taille initiale."
  example: |-
    counters = [0] * 26

operator/tuple:
  title:
    en: tuple operators
    fr: opérateurs sur les tuples
  text:
    en: "`+` and `*` applied to tuples."
    fr: "`+` et `*` appliqués à des tuples."

operator/tuple/concatenation:
  title:
    en: joining tuples
    fr: concaténation de tuples
  text:
    en: "`+` makes a tuple out of the items of two others."
    fr: "`+` fabrique un tuple avec les éléments de deux autres."
  example: |-
    rgba = rgb + (255,)

operator/tuple/replication:
  title:
    en: repeating a tuple
    fr: répétition d’un tuple
  text:
    en: "`*` repeats the items of a tuple."
    fr: "`*` répète les éléments d’un tuple."
  example: |-
    origin = (0,) * 3

operator/bytes:
  title:
    en: bytes operators
    fr: opérateurs sur les octets
  text:
    en: "`+`, `*` and `%` applied to bytes."
    fr: "`+`, `*` et `%` appliqués à des octets."

operator/bytes/concatenation:
  title:
    en: joining bytes
    fr: concaténation d’octets
  text:
    en: "`+` puts two sequences of bytes end to end."
    fr: "`+` met deux suites d’octets bout à bout."
  example: |-
    packet = b"GET " + b"/"

operator/bytes/replication:
  title:
    en: repeating bytes
    fr: répétition d’octets
  text:
    en: "`*` repeats a sequence of bytes."
    fr: "`*` répète une suite d’octets."
  example: |-
    padding = b"0" * 8

operator/bytes/format:
  title:
    en: formatting bytes
    fr: formatage d’octets
  text:
    en: "`%` fills the slots of a sequence of bytes."
    fr: "`%` remplit les trous d’une suite d’octets."
  example: |-
    header = b"size: %d" % size

operator/unpacking:
  title:
    en: unpacking in a literal
    fr: déballage dans un littéral
  text:
    en: A star pours a collection into the one that is being written.
    fr: Une étoile verse une collection dans celle que l’on écrit.

operator/unpacking/iterable:
  title:
    en: unpacking an iterable
    fr: déballage d’un itérable
  text:
    en: "`*items` inserts each item in a list, a tuple or a set."
    fr: "`*items` insère chaque élément dans une liste, un tuple ou un ensemble."
  example: |-
    route = [home, *stops, home]

operator/unpacking/mapping:
  title:
    en: unpacking a dictionary
    fr: déballage d’un dictionnaire
  text:
    en: "`**entries` inserts each entry in another dictionary."
    fr: "`**entrees` insère chaque entrée dans un autre dictionnaire."
  example: |-
    style = {**defaults, "width": 2}
