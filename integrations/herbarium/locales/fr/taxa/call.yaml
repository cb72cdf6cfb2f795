taxa:
  call:
    title: appels
    text: Demander à une fonction, une méthode ou une classe de faire son travail.
  call/class:
    title: appel d’une classe
    text: Une classe s’appelle comme une fonction, pour fabriquer un objet.
  call/class/construct:
    title: création d’un objet
    text: Appelle une classe pour en obtenir une instance. Une classe se reconnaît à sa majuscule.
  call/composition:
    title: appel dans un appel
    text: Le résultat d’un appel sert d’argument à un autre.
  call/exception:
    title: création d’une exception
    text: Construit l’objet qui décrit une erreur, le plus souvent pour la lever.
  call/exception/builtin:
    title: création d’une exception native
    text: Construit l’une des exceptions fournies par Python, en général avec un message.
  call/exception/builtin/{exception}:
    title: exception {exception}
    text: Construit une exception de la classe native `{exception}`.
  call/keyword_argument:
    title: argument nommé
    text: Un argument est passé par le nom de son paramètre plutôt que par sa position.
  call/keyword_argument/key:
    title: tri ou choix avec key=
    text: Une fonction dit à `sorted`, `min` ou `max` ce qu’il faut comparer.
  call/unpacking:
    title: déballage d’arguments
    text: Une étoile répartit une collection sur les paramètres d’un appel.
  call/unpacking/iterable:
    title: passage d’une liste avec *
    text: "`*items` passe chaque élément comme un argument distinct."
  call/unpacking/mapping:
    title: passage d’un dictionnaire avec **
    text: "`**options` passe chaque entrée comme un argument nommé."
  call/subroutine:
    title: appel de fonction
    text: Exécute une fonction, une procédure ou une méthode, avec les arguments entre parenthèses.
  call/subroutine/helper:
    title: fonction auxiliaire
    text: Une fonction confie une partie de son travail à une autre fonction du programme.
  call/subroutine/no_arguments:
    title: appel sans argument
    text: Les parenthèses sont vides, mais ce sont elles qui font l’appel.
  call/subroutine/builtin:
    title: fonctions natives
    text: Les fonctions toujours disponibles, sans import.
  call/subroutine/builtin/{function}:
    title: "{function}()"
    text: Appelle la fonction native `{function}`.
  call/subroutine/builtin/casting:
    title: conversion de type
    text: Appelle un type pour fabriquer une valeur de ce type à partir d’une autre.
  call/subroutine/builtin/casting/{cast}:
    title: conversion par {cast}()
    text: Appelle le type `{cast}`.
  call/subroutine/builtin/print/{option}:
    title: print() avec {option}
    text: Passe l’argument nommé `{option}` à `print`.
  call/subroutine/method:
    title: appel de méthode
    text: "Exécute une fonction qui appartient à un objet, avec un point : `objet.methode()`."
  call/subroutine/method/chaining:
    title: méthodes enchaînées
    text: Une méthode est appelée sur le résultat d’une autre.
  call/subroutine/method/mutable_duck:
    title: méthodes des listes, ensembles ou dictionnaires
    text: Une méthode commune aux listes, ensembles ou dictionnaires, sur un objet de type incertain.
  call/subroutine/method/mutable_duck/{shared_method}:
    title: "{shared_method}() sur une collection"
    text: Appelle `{shared_method}` sur ce qui peut être une liste, un ensemble ou un dictionnaire.
  call/subroutine/method/sequence_duck:
    title: méthodes communes aux chaînes et aux listes
    text: Une méthode commune aux listes, tuples et chaînes, sur un objet de type incertain.
  call/subroutine/method/sequence_duck/{shared_method}:
    title: "{shared_method}() sur une chaîne ou une liste"
    text: Appelle `{shared_method}` sur ce qui peut être une liste, un tuple ou une chaîne.
  call/subroutine/method/number_duck:
    title: méthodes communes aux nombres
    text: Une méthode commune à plusieurs types de nombres, sur un objet de type incertain.
  call/subroutine/method/number_duck/{shared_method}:
    title: "{shared_method}() sur un nombre"
    text: Appelle `{shared_method}` sur ce qui peut être un entier ou un flottant.
  call/subroutine/method/sequence:
    title: méthodes des chaînes, listes et tuples
    text: Les méthodes des listes, chaînes, tuples et octets.
  call/subroutine/method/sequence/list:
    title: méthodes des listes
    text: La plupart modifient la liste sur place et ne renvoient rien.
  call/subroutine/method/sequence/list/{list_method}:
    title: list.{list_method}()
    text: Appelle la méthode `{list_method}` d’une liste.
  call/subroutine/method/sequence/string:
    title: méthodes des chaînes
    text: "Aucune ne modifie la chaîne : elles renvoient une nouvelle valeur."
  call/subroutine/method/sequence/string/{string_method}:
    title: str.{string_method}()
    text: Appelle la méthode `{string_method}` d’une chaîne.
  call/subroutine/method/sequence/tuple:
    title: méthodes des tuples
    text: "Un tuple n’en a que deux : `count` et `index`."
  call/subroutine/method/sequence/tuple/{tuple_method}:
    title: tuple.{tuple_method}()
    text: Appelle la méthode `{tuple_method}` d’un tuple.
  call/subroutine/method/sequence/bytes:
    title: méthodes des octets
    text: Elles fonctionnent comme celles des chaînes, sur des octets bruts.
  call/subroutine/method/sequence/bytes/{bytes_method}:
    title: bytes.{bytes_method}()
    text: Appelle la méthode `{bytes_method}` d’une suite d’octets.
  call/subroutine/method/non_sequence:
    title: méthodes des dictionnaires et ensembles
    text: Les méthodes des collections qui n’ont pas d’indices.
  call/subroutine/method/non_sequence/dictionary:
    title: méthodes des dictionnaires
    text: Elles lisent ou modifient les entrées d’un dictionnaire.
  call/subroutine/method/non_sequence/dictionary/{dict_method}:
    title: dict.{dict_method}()
    text: Appelle la méthode `{dict_method}` d’un dictionnaire.
  call/subroutine/method/non_sequence/set:
    title: méthodes des ensembles
    text: Elles modifient un ensemble, ou le comparent ou le combinent à un autre.
  call/subroutine/method/non_sequence/set/{set_method}:
    title: set.{set_method}()
    text: Appelle la méthode `{set_method}` d’un ensemble.
  call/subroutine/method/number:
    title: méthodes des nombres
    text: Les nombres sont aussi des objets, avec quelques méthodes.
  call/subroutine/method/number/integer:
    title: méthodes des entiers
    text: Elles concernent surtout l’écriture binaire d’un entier.
  call/subroutine/method/number/integer/{int_method}:
    title: int.{int_method}()
    text: Appelle la méthode `{int_method}` d’un entier.
  call/subroutine/method/number/floating_point:
    title: méthodes des flottants
    text: Elles renseignent sur la composition d’un nombre flottant.
  call/subroutine/method/number/floating_point/{float_method}:
    title: float.{float_method}()
    text: Appelle la méthode `{float_method}` d’un flottant.
  call/subroutine/method/number/complex:
    title: méthodes des complexes
    text: Les méthodes des nombres complexes.
  call/subroutine/method/number/complex/conjugate:
    title: complex.conjugate()
    text: Donne le même nombre complexe avec la partie imaginaire opposée.
