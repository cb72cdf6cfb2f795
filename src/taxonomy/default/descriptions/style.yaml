style:
  title:
    en: styles
    fr: styles
  text:
    en: The general manner in which a program is written.
    fr: La manière générale dont un programme est écrit.

style/imperative:
  title:
    en: imperative style
    fr: style impératif
  text:
    en: A series of statements, with no function and no class of its own.
    fr: Une suite d’instructions, sans définition de fonction ni de classe.
  example: |-
    for n in range(3):
        print(n * n)

style/imperative/flat:
  title:
    en: straight-line program
    fr: programme en ligne droite
  text:
    en: The statements run once each, from top to bottom, with no block.
    fr: Les instructions s’exécutent une fois chacune, de haut en bas, sans aucun bloc.
  example: |-
    name = input()
    print("Hello", name)

style/procedural:
  title:
    en: procedural style
    fr: style procédural
  text:
    en: The program is split into subroutines, and has no class.
    fr: Le programme est découpé en sous-programmes, et n’a pas de classe.
  example: |-
    def greet(name):
        print("Hello", name)

    greet("Ada")

style/functional:
  title:
    en: functional style
    fr: style fonctionnel
  text:
    en: Functions compute values, with no assignment and no loop.
    fr: Des fonctions calculent des valeurs, sans affectation ni boucle.
  example: |-
    def cube(n):
        return n ** 3

    print(cube(4))

style/object_oriented:
  title:
    en: object-oriented style
    fr: style orienté objet
  text:
    en: The program defines at least one class.
    fr: Le programme définit au moins une classe.
  example: |-
    class Dog:
        def bark(self):
            print("Woof")

style/one_liner:
  title:
    en: one-liner
    fr: programme d’une ligne
  text:
    en: All the work fits on one line, besides headers, imports and assertions.
    fr: Tout le travail tient en une ligne, hors en-têtes, imports et assertions.
  example: |-
    print(input()[::-1])

style/functional_trait:
  title:
    en: functional traits
    fr: traits fonctionnels
  text:
    en: Tools of functional programming, in a program of any style.
    fr: Des outils de la programmation fonctionnelle, dans un programme de n’importe quel style.

style/functional_trait/lambda:
  title:
    en: use of lambda
    fr: usage de lambda
  text:
    en: A function is written on the spot, as a value.
    fr: Une fonction est écrite sur place, comme une valeur.
  example: |-
    oldest = max(people, key=lambda person: person.age)

style/functional_trait/pure_function:
  title:
    en: use of a pure function
    fr: usage d’une fonction pure
  text:
    en: A function computes its result with no assignment, loop or printing.
    fr: Une fonction calcule son résultat sans affectation, boucle ni affichage.
  example: |-
    def cube(n):
        return n ** 3

style/functional_trait/higher_order:
  title:
    en: functions as arguments
    fr: fonctions en argument
  text:
    en: A function is handed to another, which calls it.
    fr: Une fonction est confiée à une autre, qui l’appelle.
  example: |-
    def slope(f, x):
        return (f(x + 0.001) - f(x)) / 0.001

style/functional_trait/map:
  title:
    en: use of map
    fr: usage de map
  text:
    en: Applies a function to each element.
    fr: Applique une fonction à chaque élément.
  example: |-
    numbers = map(int, input().split())

style/functional_trait/filter:
  title:
    en: use of filter
    fr: usage de filter
  text:
    en: Keeps the elements for which a function says yes.
    fr: Garde les éléments pour lesquels une fonction répond oui.
  example: |-
    digits = filter(str.isdigit, text)

style/functional_trait/reduce:
  title:
    en: use of reduce
    fr: usage de reduce
  text:
    en: Folds the elements into one value, two at a time.
    fr: Replie les éléments en une seule valeur, deux par deux.
  example: |-
    from functools import reduce
    from math import gcd
    divisor = reduce(gcd, numbers)

style/functional_trait/accumulate:
  title:
    en: use of accumulate
    fr: usage de accumulate
  text:
    en: Gives each intermediate result of a fold, such as running totals.
    fr: Donne chaque résultat intermédiaire d’un repli, par exemple des sommes cumulées.
  example: |-
    from itertools import accumulate
    balances = accumulate(amounts)

style/functional_trait/partial:
  title:
    en: use of partial
    fr: usage de partial
  text:
    en: Makes a new function by fixing some arguments of another.
    fr: Fabrique une fonction en fixant certains arguments d’une autre.
  example: |-
    from functools import partial
    from_binary = partial(int, base=2)

style/naive:
  title:
    en: naive code
    fr: code naïf
  text:
    en: Code that works, but that experience would write otherwise.
    fr: Du code qui fonctionne, mais que l’expérience ferait écrire autrement.

style/naive/return_condition:
  title:
    en: returning True or False from an if
    fr: renvoi de True ou False par un if
  text:
    en: The condition is already the answer, and could be returned as it is.
    fr: La condition est déjà la réponse, et pourrait être renvoyée telle quelle.
  example: |-
    def is_adult(age):
        if age >= 18:
            return True
        else:
            return False

style/naive/mid_value:
  title:
    en: middle by sum
    fr: milieu par la somme
  text:
    en: "`(low + high) // 2` is right in Python, but overflows in languages with bounded integers."
    fr: "`(bas + haut) // 2` est correct en Python, mais déborde dans les langages à entiers bornés."
  example: |-
    middle = (low + high) // 2

style/unpythonic:
  title:
    en: unidiomatic code
    fr: code peu idiomatique
  text:
    en: Code that ignores a shorter way that Python offers.
    fr: Du code qui ignore une tournure plus courte offerte par Python.

style/unpythonic/augmented_assignment:
  title:
    en: update written in full
    fr: mise à jour écrite en entier
  text:
    en: "`x = x + y` could be `x += y`."
    fr: "`x = x + y` pourrait s’écrire `x += y`."
  example: |-
    score = score + bonus

style/unpythonic/chained_comparison:
  title:
    en: comparisons left unchained
    fr: comparaisons non enchaînées
  text:
    en: "`a < b and b < c` could be `a < b < c`."
    fr: "`a < b and b < c` pourrait s’écrire `a < b < c`."
  example: |-
    inside = 0 <= x and x < width

style/unpythonic/yoda_comparison:
  title:
    en: constant on the left
    fr: constante à gauche
  text:
    en: "`0 == x` reads backwards: `x == 0` is the usual order."
    fr: "`0 == x` se lit à l’envers : l’ordre habituel est `x == 0`."
  example: |-
    over = 0 == lives

style/unpythonic/swap:
  title:
    en: swap through a spare variable
    fr: échange par variable auxiliaire
  text:
    en: Three assignments could be `a, b = b, a`.
    fr: Trois affectations pourraient s’écrire `a, b = b, a`.
  example: |-
    spare = left
    left = right
    right = spare

style/unpythonic/find_best_element_index:
  title:
    en: best element sought by index
    fr: meilleur élément cherché par indice
  text:
    en: "`enumerate` would spare the subscripts."
    fr: "`enumerate` éviterait les indexations."
  example: |-
    for i in range(len(jumps)):
        if jumps[i] > record:
            record = jumps[i]
            winner = i

style/unpythonic/find_first_good_element_index:
  title:
    en: first suitable element sought by index
    fr: premier élément convenable cherché par indice
  text:
    en: "`enumerate` would spare the subscripts."
    fr: "`enumerate` éviterait les indexations."
  example: |-
    def locate(names, wanted):
        for i in range(len(names)):
            if names[i] == wanted:
                return i
