call:
  title:
    en: calls
    fr: appels
  text:
    en: Asking a function, a method or a class to do its work.
    fr: Demander à une fonction, une méthode ou une classe de faire son travail.
  example: |-
    print("Hello")

call/class:
  title:
    en: call of a class
    fr: appel d’une classe
  text:
    en: A class is called like a function, to make an object.
    fr: Une classe s’appelle comme une fonction, pour fabriquer un objet.

call/class/construct:
  title:
    en: creating an object
    fr: création d’un objet
  text:
    en: Calls a class to get a new instance. A class is known by its capital letter.
    fr: Appelle une classe pour en obtenir une instance. Une classe se reconnaît à sa majuscule.
  example: |-
    from fractions import Fraction
    half = Fraction(1, 2)

call/composition:
  title:
    en: nested calls
    fr: appels imbriqués
  text:
    en: The result of one call is an argument of another.
    fr: Le résultat d’un appel sert d’argument à un autre.
  example: |-
    age = int(input())

call/exception:
  title:
    en: creating an exception
    fr: création d’une exception
  text:
    en: Builds the object that describes an error, most often to raise it.
    fr: Construit l’objet qui décrit une erreur, le plus souvent pour la lever.

call/exception/builtin:
  title:
    en: creating a built-in exception
    fr: création d’une exception native
  text:
    en: Builds one of the exceptions that Python provides, usually with a message.
    fr: Construit l’une des exceptions fournies par Python, en général avec un message.
  example: |-
    raise ValueError("negative age")

call/exception/builtin/{exception}:
  title:
    en: creating {exception}
    fr: création de {exception}
  text:
    en: Builds an exception of the built-in class `{exception}`.
    fr: Construit une exception de la classe native `{exception}`.
  example: |-
    problem = {exception}("what went wrong")

call/keyword_argument:
  title:
    en: keyword argument
    fr: argument nommé
  text:
    en: An argument is passed by the name of its parameter rather than by its position.
    fr: Un argument est passé par le nom de son paramètre plutôt que par sa position.
  example: |-
    ranking = sorted(scores, reverse=True)

call/unpacking:
  title:
    en: unpacking arguments
    fr: déballage d’arguments
  text:
    en: A star spreads a collection over the parameters of a call.
    fr: Une étoile répartit une collection sur les paramètres d’un appel.

call/unpacking/iterable:
  title:
    en: arguments from an iterable
    fr: arguments tirés d’un itérable
  text:
    en: "`*items` passes each item as a separate argument."
    fr: "`*items` passe chaque élément comme un argument distinct."
  example: |-
    print(*[1, 2, 3])

call/unpacking/mapping:
  title:
    en: arguments from a dictionary
    fr: arguments tirés d’un dictionnaire
  text:
    en: "`**options` passes each entry as a keyword argument."
    fr: "`**options` passe chaque entrée comme un argument nommé."
  example: |-
    options = {"end": "!"}
    print("Hello", **options)

call/subroutine:
  title:
    en: calling a function
    fr: appel de fonction
  text:
    en: Runs a function, a procedure or a method, with the arguments in brackets.
    fr: Exécute une fonction, une procédure ou une méthode, avec les arguments entre parenthèses.
  example: |-
    from math import sqrt
    side = sqrt(2)

call/subroutine/no_arguments:
  title:
    en: call without arguments
    fr: appel sans argument
  text:
    en: The brackets are empty, but they are what makes the call.
    fr: Les parenthèses sont vides, mais ce sont elles qui font l’appel.
  example: |-
    name = input()

call/subroutine/builtin:
  title:
    en: built-in functions
    fr: fonctions natives
  text:
    en: The functions that are always there, with no import.
    fr: Les fonctions toujours disponibles, sans import.
  example: |-
    size = len("tulip")

call/subroutine/builtin/{function}:
  title:
    en: "{function}()"
    fr: "{function}()"
  text:
    en: Calls the built-in function `{function}`.
    fr: Appelle la fonction native `{function}`.

call/subroutine/builtin/casting:
  title:
    en: type conversion
    fr: conversion de type
  text:
    en: Calls a type to make a value of that type from another value.
    fr: Appelle un type pour fabriquer une valeur de ce type à partir d’une autre.
  example: |-
    age = int("12")

call/subroutine/builtin/casting/{cast}:
  title:
    en: conversion with {cast}()
    fr: conversion par {cast}()
  text:
    en: Calls the type `{cast}`.
    fr: Appelle le type `{cast}`.

call/subroutine/builtin/print/{option}:
  title:
    en: print() with {option}
    fr: print() avec {option}
  text:
    en: Passes the keyword argument `{option}` to `print`.
    fr: Passe l’argument nommé `{option}` à `print`.

call/subroutine/method:
  title:
    en: calling a method
    fr: appel de méthode
  text:
    en: "Runs a function that belongs to an object, with a dot: `object.method()`."
    fr: "Exécute une fonction qui appartient à un objet, avec un point : `objet.methode()`."
  example: |-
    shout = "hello".upper()

call/subroutine/method/chaining:
  title:
    en: chained methods
    fr: méthodes enchaînées
  text:
    en: A method is called on the result of another.
    fr: Une méthode est appelée sur le résultat d’une autre.
  example: |-
    word = input().strip().lower()

call/subroutine/method/mutable_duck:
  title:
    en: method of some mutable collection
    fr: méthode d’une collection modifiable
  text:
    en: A method that lists, sets or dictionaries share, on an object whose type is not certain.
    fr: Une méthode commune aux listes, ensembles ou dictionnaires, sur un objet de type incertain.
  example: |-
    def empty(box):
        box.clear()

call/subroutine/method/mutable_duck/{shared_method}:
  title:
    en: "{shared_method}() on a mutable collection"
    fr: "{shared_method}() sur une collection modifiable"
  text:
    en: Calls `{shared_method}` on what may be a list, a set or a dictionary.
    fr: Appelle `{shared_method}` sur ce qui peut être une liste, un ensemble ou un dictionnaire.

call/subroutine/method/sequence_duck:
  title:
    en: method of some sequence
    fr: méthode d’une séquence quelconque
  text:
    en: A method that lists, tuples and strings share, on an object whose type is not certain.
    fr: Une méthode commune aux listes, tuples et chaînes, sur un objet de type incertain.
  example: |-
    def tally(items, item):
        return items.count(item)

call/subroutine/method/sequence_duck/{shared_method}:
  title:
    en: "{shared_method}() on a sequence"
    fr: "{shared_method}() sur une séquence"
  text:
    en: Calls `{shared_method}` on what may be a list, a tuple or a string.
    fr: Appelle `{shared_method}` sur ce qui peut être une liste, un tuple ou une chaîne.

call/subroutine/method/number_duck:
  title:
    en: method of some number
    fr: méthode d’un nombre quelconque
  text:
    en: A method that several types of numbers share, on an object whose type is not certain.
    fr: Une méthode commune à plusieurs types de nombres, sur un objet de type incertain.
  example: |-
    def ratio(x):
        return x.as_integer_ratio()

call/subroutine/method/number_duck/{shared_method}:
  title:
    en: "{shared_method}() on a number"
    fr: "{shared_method}() sur un nombre"
  text:
    en: Calls `{shared_method}` on what may be an integer or a float.
    fr: Appelle `{shared_method}` sur ce qui peut être un entier ou un flottant.

call/subroutine/method/sequence:
  title:
    en: methods of sequences
    fr: méthodes des séquences
  text:
    en: The methods of lists, strings, tuples and bytes.
    fr: Les méthodes des listes, chaînes, tuples et octets.

call/subroutine/method/sequence/list:
  title:
    en: list methods
    fr: méthodes des listes
  text:
    en: Most of them change the list in place and return nothing.
    fr: La plupart modifient la liste sur place et ne renvoient rien.
  example: |-
    primes = [2, 3]
    primes.append(5)

call/subroutine/method/sequence/list/{list_method}:
  title:
    en: list.{list_method}()
    fr: list.{list_method}()
  text:
    en: Calls the method `{list_method}` of a list.
    fr: Appelle la méthode `{list_method}` d’une liste.

call/subroutine/method/sequence/string:
  title:
    en: string methods
    fr: méthodes des chaînes
  text:
    en: "None of them changes the string: they return a new value."
    fr: "Aucune ne modifie la chaîne : elles renvoient une nouvelle valeur."
  example: |-
    words = "to be or not".split()

call/subroutine/method/sequence/string/{string_method}:
  title:
    en: str.{string_method}()
    fr: str.{string_method}()
  text:
    en: Calls the method `{string_method}` of a string.
    fr: Appelle la méthode `{string_method}` d’une chaîne.

call/subroutine/method/sequence/tuple:
  title:
    en: tuple methods
    fr: méthodes des tuples
  text:
    en: "A tuple has only two: `count` and `index`."
    fr: "Un tuple n’en a que deux : `count` et `index`."
  example: |-
    sixes = (6, 2, 6).count(6)

call/subroutine/method/sequence/tuple/{tuple_method}:
  title:
    en: tuple.{tuple_method}()
    fr: tuple.{tuple_method}()
  text:
    en: Calls the method `{tuple_method}` of a tuple.
    fr: Appelle la méthode `{tuple_method}` d’un tuple.
  example: |-
    dice = (6, 2, 6)
    print(dice.{tuple_method}(6))

call/subroutine/method/sequence/bytes:
  title:
    en: bytes methods
    fr: méthodes des octets
  text:
    en: They work like those of strings, on raw bytes.
    fr: Elles fonctionnent comme celles des chaînes, sur des octets bruts.
  example: |-
    text = b"abc".decode()

call/subroutine/method/sequence/bytes/{bytes_method}:
  title:
    en: bytes.{bytes_method}()
    fr: bytes.{bytes_method}()
  text:
    en: Calls the method `{bytes_method}` of a sequence of bytes.
    fr: Appelle la méthode `{bytes_method}` d’une suite d’octets.

call/subroutine/method/non_sequence:
  title:
    en: methods of dictionaries and sets
    fr: méthodes des dictionnaires et ensembles
  text:
    en: The methods of the collections that have no indexes.
    fr: Les méthodes des collections qui n’ont pas d’indices.

call/subroutine/method/non_sequence/dictionary:
  title:
    en: dictionary methods
    fr: méthodes des dictionnaires
  text:
    en: They read or change the entries of a dictionary.
    fr: Elles lisent ou modifient les entrées d’un dictionnaire.
  example: |-
    stock = {"pear": 3}
    print(stock.get("plum", 0))

call/subroutine/method/non_sequence/dictionary/{dict_method}:
  title:
    en: dict.{dict_method}()
    fr: dict.{dict_method}()
  text:
    en: Calls the method `{dict_method}` of a dictionary.
    fr: Appelle la méthode `{dict_method}` d’un dictionnaire.

call/subroutine/method/non_sequence/set:
  title:
    en: set methods
    fr: méthodes des ensembles
  text:
    en: They change a set, or compare or combine it with another.
    fr: Elles modifient un ensemble, ou le comparent ou le combinent à un autre.
  example: |-
    seen = {1, 2}
    seen.add(3)

call/subroutine/method/non_sequence/set/{set_method}:
  title:
    en: set.{set_method}()
    fr: set.{set_method}()
  text:
    en: Calls the method `{set_method}` of a set.
    fr: Appelle la méthode `{set_method}` d’un ensemble.

call/subroutine/method/number:
  title:
    en: methods of numbers
    fr: méthodes des nombres
  text:
    en: Numbers are objects too, with a few methods.
    fr: Les nombres sont aussi des objets, avec quelques méthodes.

call/subroutine/method/number/integer:
  title:
    en: integer methods
    fr: méthodes des entiers
  text:
    en: They mostly deal with the binary form of an integer.
    fr: Elles concernent surtout l’écriture binaire d’un entier.
  example: |-
    n = 37
    print(n.bit_length())

call/subroutine/method/number/integer/{int_method}:
  title:
    en: int.{int_method}()
    fr: int.{int_method}()
  text:
    en: Calls the method `{int_method}` of an integer.
    fr: Appelle la méthode `{int_method}` d’un entier.

call/subroutine/method/number/floating_point:
  title:
    en: float methods
    fr: méthodes des flottants
  text:
    en: They tell how a floating-point number is made.
    fr: Elles renseignent sur la composition d’un nombre flottant.
  example: |-
    x = 4.0
    print(x.is_integer())

call/subroutine/method/number/floating_point/{float_method}:
  title:
    en: float.{float_method}()
    fr: float.{float_method}()
  text:
    en: Calls the method `{float_method}` of a floating-point number.
    fr: Appelle la méthode `{float_method}` d’un flottant.

call/subroutine/method/number/complex:
  title:
    en: complex methods
    fr: méthodes des complexes
  text:
    en: The methods of complex numbers.
    fr: Les méthodes des nombres complexes.

call/subroutine/method/number/complex/conjugate:
  title:
    en: complex.conjugate()
    fr: complex.conjugate()
  text:
    en: Gives the same complex number with the opposite imaginary part.
    fr: Donne le même nombre complexe avec la partie imaginaire opposée.
  example: |-
    z = 3 + 4j
    print(z.conjugate())
