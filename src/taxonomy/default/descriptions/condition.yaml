condition:
  title: conditions
  text: Comparisons and tests, whose result is true or false.

condition/equality:
  title: equal to (==)
  text: "`==` tells whether two values are equal."
  example: |-
    won = guess == secret

condition/equality/not:
  title: not equal to (!=)
  text: "`!=` tells whether two values differ."
  example: |-
    lost = guess != secret

condition/equality/chained:
  title: chained equalities
  text: Several `==` in a row test that all the values are equal.
  example: |-
    equilateral = a == b == c

condition/equality/chained/{count}:
  title: "{count} chained equalities"
  text: One comparison holds {count} signs `==` in a row.
  examples:
    "2": |-
      print(a == b == c)
    "3": |-
      print(a == b == c == d)

condition/inequality:
  title: less than, greater than
  text: "`<`, `<=`, `>` or `>=` tells which of two values comes first."
  example: |-
    adult = age >= 18

condition/inequality/chained:
  title: chained comparisons
  text: Several order comparisons in a row, as in mathematics.
  example: |-
    mild = 10 < degrees < 25

condition/inequality/chained/{count}:
  title: "{count} chained comparisons"
  text: One comparison holds {count} order signs in a row.
  examples:
    "2": |-
      print(0 <= mark <= 20)
    "3": |-
      print(0 <= low < high <= 20)

condition/identity:
  title: test with is
  text: "`is` tells whether two expressions are the very same object. It is the way to test for `None`."
  example: |-
    missing = result is None

condition/identity/not:
  title: test with is not
  text: "`is not` tells whether two expressions are distinct objects."
  example: |-
    found = result is not None

condition/belonging:
  title: membership test (in)
  text: "`in` tells whether a collection holds a value."
  example: |-
    is_vowel = letter in "aeiou"

condition/belonging/not:
  title: test with not in
  text: "`not in` tells whether a collection lacks a value."
  example: |-
    is_new = word not in seen

condition/divisibility:
  title: divisibility test
  text: Compares a remainder, to know whether a number divides another.
  example: |-
    fits = length % tile == 0

condition/divisibility/parity:
  title: even or odd
  text: Tells even from odd with the remainder of a division by 2.
  example: |-
    is_even = n % 2 == 0
