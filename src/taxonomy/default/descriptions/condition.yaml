condition:
  title:
    en: conditions
    fr: conditions
  text:
    en: Comparisons and tests, whose result is true or false.
    fr: Les comparaisons et les tests, dont le résultat est vrai ou faux.

condition/equality:
  title:
    en: equality test
    fr: test d’égalité
  text:
    en: "`==` tells whether two values are equal."
    fr: "`==` indique si deux valeurs sont égales."
  example: |-
    won = guess == secret

condition/equality/not:
  title:
    en: difference test
    fr: test de différence
  text:
    en: "`!=` tells whether two values differ."
    fr: "`!=` indique si deux valeurs diffèrent."
  example: |-
    lost = guess != secret

condition/equality/chained:
  title:
    en: chained equalities
    fr: égalités enchaînées
  text:
    en: Several `==` in a row test that all the values are equal.
    fr: Plusieurs `==` à la suite testent que toutes les valeurs sont égales.
  example: |-
    equilateral = a == b == c

condition/equality/chained/{count}:
  title:
    en: "{count} chained equalities"
    fr: "{count} égalités enchaînées"
  text:
    en: One comparison holds {count} signs `==` in a row.
    fr: Une comparaison compte {count} signes `==` à la suite.
  examples:
    "2": |-
      print(a == b == c)
    "3": |-
      print(a == b == c == d)

condition/inequality:
  title:
    en: order comparison
    fr: comparaison d’ordre
  text:
    en: "`<`, `<=`, `>` or `>=` tells which of two values comes first."
    fr: "`<`, `<=`, `>` ou `>=` indique laquelle de deux valeurs vient en premier."
  example: |-
    adult = age >= 18

condition/inequality/chained:
  title:
    en: chained inequalities
    fr: inégalités enchaînées
  text:
    en: Several order comparisons in a row, as in mathematics.
    fr: Plusieurs comparaisons d’ordre à la suite, comme en mathématiques.
  example: |-
    mild = 10 < degrees < 25

condition/inequality/chained/{count}:
  title:
    en: "{count} chained inequalities"
    fr: "{count} inégalités enchaînées"
  text:
    en: One comparison holds {count} order signs in a row.
    fr: Une comparaison compte {count} signes d’ordre à la suite.
  examples:
    "2": |-
      print(0 <= mark <= 20)
    "3": |-
      print(0 <= low < high <= 20)

condition/identity:
  title:
    en: identity test
    fr: test d’identité
  text:
    en: "`is` tells whether two expressions are the very same object. It is the way to test for `None`."
    fr: "`is` indique si deux expressions sont un seul et même objet. C’est ainsi qu’on teste `None`."
  example: |-
    missing = result is None

condition/identity/not:
  title:
    en: negated identity test
    fr: test de non-identité
  text:
    en: "`is not` tells whether two expressions are distinct objects."
    fr: "`is not` indique si deux expressions sont des objets distincts."
  example: |-
    found = result is not None

condition/belonging:
  title:
    en: membership test
    fr: test d’appartenance
  text:
    en: "`in` tells whether a collection holds a value."
    fr: "`in` indique si une collection contient une valeur."
  example: |-
    is_vowel = letter in "aeiou"

condition/belonging/not:
  title:
    en: non-membership test
    fr: test de non-appartenance
  text:
    en: "`not in` tells whether a collection lacks a value."
    fr: "`not in` indique si une valeur est absente d’une collection."
  example: |-
    is_new = word not in seen

condition/divisibility:
  title:
    en: divisibility test
    fr: test de divisibilité
  text:
    en: Compares a remainder, to know whether a number divides another.
    fr: Compare un reste, pour savoir si un nombre en divise un autre.
  example: |-
    fits = length % tile == 0

condition/divisibility/parity:
  title:
    en: parity test
    fr: test de parité
  text:
    en: Tells even from odd with the remainder of a division by 2.
    fr: Distingue pair et impair par le reste de la division par 2.
  example: |-
    is_even = n % 2 == 0
