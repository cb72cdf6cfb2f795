def:
  title:
    en: definitions
    fr: définitions
  text:
    en: "Giving a name to a piece of program: a function or a class."
    fr: "Donner un nom à un morceau de programme : une fonction ou une classe."
  example: |-
    def double(n):
        return 2 * n

def/class:
  title:
    en: class definition
    fr: définition de classe
  text:
    en: "`class` defines a new type of object, with its data and its methods."
    fr: "`class` définit un nouveau type d’objet, avec ses données et ses méthodes."
  example: |-
    class Counter:
        def __init__(self):
            self.value = 0

def/class/inheritance:
  title:
    en: inheritance
    fr: héritage
  text:
    en: A class extends another, and gets its attributes and methods.
    fr: Une classe en étend une autre, dont elle reçoit les attributs et les méthodes.
  example: |-
    class Rose(Flower):
        thorny = True

def/class/inheritance/multiple:
  title:
    en: multiple inheritance
    fr: héritage multiple
  text:
    en: A class extends several others at once.
    fr: Une classe en étend plusieurs à la fois.
  example: |-
    class Ivy(Plant, Climber):
        evergreen = True

def/class/dataclass:
  title:
    en: data class
    fr: classe de données
  text:
    en: "`@dataclass` writes the constructor and the comparison of a class from its list of fields."
    fr: "`@dataclass` écrit le constructeur et la comparaison d’une classe d’après la liste de ses champs."
  example: |-
    from dataclasses import dataclass

    @dataclass
    class Point:
        x: float
        y: float

def/class/decorated:
  title:
    en: decorated class
    fr: classe décorée
  text:
    en: A decorator completes or replaces a class once it is defined.
    fr: Un décorateur complète ou remplace une classe sitôt définie.
  example: |-
    @register
    class Rose:
        thorny = True

def/class/metaclass:
  title:
    en: metaclass
    fr: métaclasse
  text:
    en: The class names the class that builds it.
    fr: La classe désigne la classe qui la construit.
  example: |-
    from abc import ABCMeta

    class Shape(metaclass=ABCMeta):
        sides = 0

def/subroutine:
  title:
    en: subroutine definition
    fr: définition de sous-programme
  text:
    en: "`def` names a block that can be run again and again: a function, a procedure or a method."
    fr: "`def` nomme un bloc que l’on peut exécuter à volonté : fonction, procédure ou méthode."

def/subroutine/function:
  title:
    en: function
    fr: fonction
  text:
    en: A subroutine that returns a value.
    fr: Un sous-programme qui renvoie une valeur.
  example: |-
    def double(n):
        return 2 * n

def/subroutine/function/anonymous:
  title:
    en: anonymous function
    fr: fonction anonyme
  text:
    en: "`lambda` makes a function out of one expression, without naming it."
    fr: "`lambda` fabrique une fonction à partir d’une expression, sans la nommer."
  example: |-
    pairs.sort(key=lambda pair: pair[1])

def/subroutine/function/pure:
  title:
    en: pure function
    fr: fonction pure
  text:
    en: "A function that only computes its result: no assignment, no loop, no printing."
    fr: "Une fonction qui ne fait que calculer son résultat : ni affectation, ni boucle, ni affichage."
  example: |-
    def area(width, height):
        return width * height

def/subroutine/function/impure:
  title:
    en: function with imperative steps
    fr: fonction à étapes impératives
  text:
    en: A function that assigns, loops or prints on the way to its result.
    fr: Une fonction qui affecte, boucle ou affiche avant d’arriver à son résultat.
  example: |-
    def mean(marks):
        total = sum(marks)
        return total / len(marks)

def/subroutine/function/predicate:
  title:
    en: predicate
    fr: prédicat
  text:
    en: A function that answers yes or no. It is known by a name such as `is_…`, `has_…` or `can_…`.
    fr: Une fonction qui répond par oui ou non. Elle se reconnaît à un nom en `is_…`, `has_…` ou `can_…`.
  example: |-
    def is_adult(age):
        return age >= 18

def/subroutine/procedure:
  title:
    en: procedure
    fr: procédure
  text:
    en: A subroutine that acts, and returns nothing.
    fr: Un sous-programme qui agit sans rien renvoyer.
  example: |-
    def greet(name):
        print("Hello", name)

def/subroutine/procedure/test:
  title:
    en: test procedure
    fr: procédure de test
  text:
    en: A procedure that checks other code. Its name starts or ends with `test`.
    fr: Une procédure qui vérifie un autre code. Son nom commence ou finit par `test`.
  example: |-
    def test_double():
        assert double(4) == 8

def/subroutine/coroutine:
  title:
    en: coroutine
    fr: coroutine
  text:
    en: "`async def` defines a subroutine that can pause while it waits, and let others run."
    fr: "`async def` définit un sous-programme qui peut se suspendre pour attendre, et laisser la place à d’autres."
  example: |-
    async def title_of(url):
        page = await fetch(url)
        return page.title

def/subroutine/generator:
  title:
    en: generator
    fr: générateur
  text:
    en: With `yield`, a function hands out its values one at a time, on demand.
    fr: Avec `yield`, une fonction fournit ses valeurs une à une, à la demande.
  example: |-
    def squares(n):
        for i in range(n):
            yield i * i

def/subroutine/generator/expression:
  title:
    en: generator expression
    fr: expression génératrice
  text:
    en: A comprehension in round brackets, whose values are computed only when asked for.
    fr: Une compréhension entre parenthèses, dont les valeurs ne sont calculées qu’à la demande.
  example: |-
    squares = (n * n for n in numbers)

def/subroutine/generator/delegation:
  title:
    en: yield from
    fr: yield from
  text:
    en: A generator hands out all the values of another iterable.
    fr: Un générateur fournit toutes les valeurs d’un autre itérable.
  example: |-
    def flatten(rows):
        for row in rows:
            yield from row

def/subroutine/return:
  title:
    en: return statement
    fr: instruction return
  text:
    en: "`return` ends a subroutine at once."
    fr: "`return` termine aussitôt un sous-programme."

def/subroutine/return/something:
  title:
    en: returning a value
    fr: renvoi d’une valeur
  text:
    en: "`return` ends a function and gives its result to the caller."
    fr: "`return` termine une fonction et donne son résultat à l’appelant."
  example: |-
    def half(n):
        return n / 2

def/subroutine/return/nothing:
  title:
    en: returning nothing
    fr: retour sans valeur
  text:
    en: A bare `return`, or `return None`, leaves a subroutine without a result.
    fr: Un `return` seul, ou `return None`, quitte un sous-programme sans résultat.
  example: |-
    def greet(name):
        if not name:
            return
        print("Hello", name)

def/subroutine/parameter:
  title:
    en: parameters
    fr: paramètres
  text:
    en: The names under which a subroutine receives its arguments.
    fr: Les noms sous lesquels un sous-programme reçoit ses arguments.

def/subroutine/parameter/arg:
  title:
    en: ordinary parameter
    fr: paramètre ordinaire
  text:
    en: A parameter that takes one argument, by position or by name.
    fr: Un paramètre qui reçoit un argument, par position ou par nom.
  example: |-
    def double(n):
        return 2 * n

def/subroutine/parameter/no:
  title:
    en: no parameter
    fr: aucun paramètre
  text:
    en: A subroutine that takes no argument.
    fr: Un sous-programme qui ne prend aucun argument.
  example: |-
    def greet():
        print("Hello")

def/subroutine/parameter/vararg:
  title:
    en: "*args parameter"
    fr: paramètre *args
  text:
    en: A starred parameter gathers any number of positional arguments in a tuple.
    fr: Un paramètre étoilé rassemble dans un tuple un nombre quelconque d’arguments positionnels.
  example: |-
    def mean(*marks):
        return sum(marks) / len(marks)

def/subroutine/parameter/kwarg:
  title:
    en: "**kwargs parameter"
    fr: paramètre **kwargs
  text:
    en: A parameter with two stars gathers any keyword arguments in a dictionary.
    fr: Un paramètre à deux étoiles rassemble les arguments nommés dans un dictionnaire.
  example: |-
    def describe(**traits):
        print(traits)

def/subroutine/parameter/kwonlyarg:
  title:
    en: keyword-only parameter
    fr: paramètre nommé obligatoirement
  text:
    en: After a `*`, a parameter can only be passed by name.
    fr: Après une `*`, un paramètre ne peut être passé que par son nom.
  example: |-
    def show(text, *, loud):
        print(text.upper() if loud else text)

def/subroutine/parameter/posonlyarg:
  title:
    en: positional-only parameter
    fr: paramètre positionnel obligatoirement
  text:
    en: Before a `/`, a parameter can only be passed by position.
    fr: Avant un `/`, un paramètre ne peut être passé que par position.
  example: |-
    def double(n, /):
        return 2 * n

def/subroutine/parameter/default:
  title:
    en: default value
    fr: valeur par défaut
  text:
    en: A parameter has a value for when the call gives it none.
    fr: Un paramètre a une valeur pour le cas où l’appel ne lui en donne pas.
  example: |-
    def power(x, exponent=2):
        return x ** exponent

def/subroutine/parameter/default/{node}:
  title:
    en: "default value: {node}"
    fr: "valeur par défaut : {node}"
  text:
    en: "A parameter has a default value of this kind: {node}."
    fr: "Un paramètre a une valeur par défaut de cette sorte : {node}."

def/subroutine/decorated:
  title:
    en: decorated function
    fr: fonction décorée
  text:
    en: A decorator, written `@name` above a function, wraps it to change what it does.
    fr: Un décorateur, écrit `@nom` au-dessus d’une fonction, l’enveloppe pour en changer le comportement.
  example: |-
    from functools import cache

    @cache
    def square(n):
        return n * n

def/subroutine/higher_order:
  title:
    en: higher-order function
    fr: fonction d’ordre supérieur
  text:
    en: A function that receives another function and calls it.
    fr: Une fonction qui reçoit une autre fonction et l’appelle.
  example: |-
    def twice(f, x):
        return f(f(x))

def/subroutine/nested:
  title:
    en: nested function
    fr: fonction imbriquée
  text:
    en: A function is defined inside another.
    fr: Une fonction est définie à l’intérieur d’une autre.
  example: |-
    def norm(x, y):
        def square(n):
            return n * n
        return square(x) + square(y)

def/subroutine/nested/closure:
  title:
    en: closure
    fr: fermeture
  text:
    en: A function returns an inner function, which remembers the variables around it.
    fr: Une fonction renvoie une fonction interne, qui garde en mémoire les variables qui l’entourent.
  example: |-
    def adder(n):
        def add(x):
            return x + n
        return add

def/subroutine/recursive:
  title:
    en: recursion
    fr: récursivité
  text:
    en: A subroutine calls itself, on a smaller case of its problem.
    fr: Un sous-programme s’appelle lui-même, sur un cas plus petit de son problème.

def/subroutine/recursive/body:
  title:
    en: recursion with pending work
    fr: récursivité non terminale
  text:
    en: Something is left to do when the recursive call comes back.
    fr: Il reste du travail à faire au retour de l’appel récursif.
  example: |-
    def digits(n):
        if n < 10:
            return 1
        return 1 + digits(n // 10)

def/subroutine/recursive/tail:
  title:
    en: tail recursion
    fr: récursivité terminale
  text:
    en: The recursive call is the very last thing that the subroutine does, so it could become a loop.
    fr: L’appel récursif est la toute dernière action du sous-programme, qui pourrait donc devenir une boucle.
  example: |-
    def countdown(n):
        if n > 0:
            print(n)
            countdown(n - 1)

def/subroutine/recursive/deep:
  title:
    en: nested recursion
    fr: récursivité imbriquée
  text:
    en: A recursive call is an argument of another recursive call.
    fr: Un appel récursif sert d’argument à un autre appel récursif.
  example: |-
    def mccarthy(n):
        if n > 100:
            return n - 10
        return mccarthy(mccarthy(n + 11))

def/subroutine/recursive/call_count:
  title:
    en: number of recursive calls
    fr: nombre d’appels récursifs
  text:
    en: In how many places a subroutine calls itself.
    fr: En combien d’endroits un sous-programme s’appelle lui-même.
  example: |-
    def stairs(n):
        return 1 if n < 2 else stairs(n - 1) + stairs(n - 2)

def/subroutine/recursive/call_count/{count}:
  title:
    en: "{count} recursive call{s}"
    fr: "{count} appel{s} récursif{s}"
  text:
    en: A subroutine calls itself in {count} place{s}.
    fr: Un sous-programme s’appelle lui-même en {count} endroit{s}.
  examples:
    "1": |-
      def power(x, n):
          return x * power(x, n - 1) if n else 1
    "2": |-
      def ways(n):
          return ways(n - 1) + ways(n - 2) if n > 1 else 1

def/subroutine/method:
  title:
    en: method definition
    fr: définition de méthode
  text:
    en: A function defined in a class, which its objects share.
    fr: Une fonction définie dans une classe, et partagée par ses objets.

def/subroutine/method/flavor:
  title:
    en: kinds of methods
    fr: sortes de méthodes
  text:
    en: "What a method receives first: the object, the class, or nothing."
    fr: "Ce qu’une méthode reçoit en premier : l’objet, la classe, ou rien."

def/subroutine/method/flavor/instance:
  title:
    en: instance method
    fr: méthode d’instance
  text:
    en: A method that receives its object as `self`.
    fr: Une méthode qui reçoit son objet sous le nom `self`.
  example: |-
    class Dog:
        def bark(self):
            print("Woof")

def/subroutine/method/flavor/class:
  title:
    en: class method
    fr: méthode de classe
  text:
    en: A method that receives the class as `cls`, often to build an object in another way.
    fr: Une méthode qui reçoit la classe sous le nom `cls`, souvent pour construire un objet autrement.
  example: |-
    class Point:
        @classmethod
        def origin(cls):
            return cls(0, 0)

def/subroutine/method/flavor/static:
  title:
    en: static method
    fr: méthode statique
  text:
    en: "A plain function kept in a class: it receives neither the object nor the class."
    fr: "Une simple fonction rangée dans une classe : elle ne reçoit ni l’objet ni la classe."
  example: |-
    class Angle:
        @staticmethod
        def wrap(degrees):
            return degrees % 360

def/subroutine/method/flavor/property:
  title:
    en: property
    fr: propriété
  text:
    en: With `@property`, a method is read like an attribute, without brackets.
    fr: Avec `@property`, une méthode se lit comme un attribut, sans parenthèses.
  example: |-
    class Square:
        @property
        def area(self):
            return self.side ** 2

def/subroutine/method/flavor/property/setter:
  title:
    en: property setter
    fr: mutateur de propriété
  text:
    en: The method that runs when a property is assigned.
    fr: La méthode exécutée quand on affecte une propriété.
  example: |-
    class Tank:
        @property
        def level(self):
            return self._level

        @level.setter
        def level(self, litres):
            self._level = max(litres, 0)

def/subroutine/method/flavor/property/deleter:
  title:
    en: property deleter
    fr: suppresseur de propriété
  text:
    en: The method that runs when a property is deleted.
    fr: La méthode exécutée quand on supprime une propriété.
  example: |-
    class Tank:
        @property
        def level(self):
            return self._level

        @level.deleter
        def level(self):
            self._level = 0

def/subroutine/method/naming:
  title:
    en: underscores in method names
    fr: tirets bas dans les noms de méthodes
  text:
    en: Underscores around the name of a method tell how it is meant to be used.
    fr: Les tirets bas autour du nom d’une méthode indiquent l’usage prévu.

def/subroutine/method/naming/internal_use:
  title:
    en: internal method
    fr: méthode interne
  text:
    en: A leading underscore says that a method is not for use outside its class.
    fr: Un tiret bas initial signale qu’une méthode ne doit pas servir hors de sa classe.
  example: |-
    class Deck:
        def _refill(self):
            self.cards = list(range(52))

def/subroutine/method/naming/internal_use/mangling:
  title:
    en: private method
    fr: méthode privée
  text:
    en: With two leading underscores, Python renames a method so that subclasses do not override it by chance.
    fr: Avec deux tirets bas initiaux, Python renomme une méthode pour qu’une sous-classe ne la redéfinisse pas par hasard.
  example: |-
    class Deck:
        def __refill(self):
            self.cards = list(range(52))

def/subroutine/method/naming/avoid_conflict:
  title:
    en: trailing underscore
    fr: tiret bas final
  text:
    en: A final underscore frees a name that is a keyword or a built-in.
    fr: Un tiret bas final libère un nom déjà pris par un mot-clé ou une fonction native.
  example: |-
    class Query:
        def from_(self, table):
            self.table = table

def/subroutine/method/naming/magic:
  title:
    en: special methods
    fr: méthodes spéciales
  text:
    en: Python itself calls the methods named `__like_this__`, for operators and built-in functions.
    fr: Python appelle lui-même les méthodes nommées `__ainsi__`, pour les opérateurs et les fonctions natives.
  example: |-
    class Deck:
        def __len__(self):
            return 52

def/subroutine/method/naming/magic/{special_method}:
  title:
    en: special method {special_method}
    fr: méthode spéciale {special_method}
  text:
    en: Defines `{special_method}`, which Python calls by itself.
    fr: Définit `{special_method}`, que Python appelle de lui-même.
