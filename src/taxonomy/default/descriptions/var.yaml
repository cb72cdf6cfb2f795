var:
  title:
    en: variables
    fr: variables
  text:
    en: "Names for values: how they get them, and where they are known."
    fr: "Des noms pour des valeurs : comment ils les reçoivent, et où ils sont connus."

var/assignment:
  title:
    en: assignment
    fr: affectation
  text:
    en: Binding a name to a value.
    fr: Lier un nom à une valeur.

var/assignment/explicit:
  title:
    en: assignment statement
    fr: instruction d’affectation
  text:
    en: "`=` stores the value on its right under the target on its left."
    fr: "`=` range la valeur de droite dans la cible de gauche."

var/assignment/explicit/single:
  title:
    en: simple assignment
    fr: affectation simple
  text:
    en: One variable gets one value.
    fr: Une variable reçoit une valeur.
  example: |-
    age = 12

var/assignment/explicit/constant:
  title:
    en: constant
    fr: constante
  text:
    en: A name in capitals, whose value is not meant to change.
    fr: Un nom en majuscules, dont la valeur n’est pas censée changer.
  example: |-
    MAX_LIVES = 3

var/assignment/explicit/throwaway:
  title:
    en: ignored value
    fr: valeur ignorée
  text:
    en: The name `_` takes a value that is of no use.
    fr: Le nom `_` reçoit une valeur dont on n’a pas l’usage.
  example: |-
    hours, _ = divmod(minutes, 60)

var/assignment/explicit/chained:
  title:
    en: chained assignment
    fr: affectation en chaîne
  text:
    en: Several targets get the same value.
    fr: Plusieurs cibles reçoivent la même valeur.
  example: |-
    wins = losses = 0

var/assignment/explicit/negate:
  title:
    en: change of sign
    fr: changement de signe
  text:
    en: A variable is replaced with its opposite.
    fr: Une variable est remplacée par son opposé.
  example: |-
    speed = -speed

var/assignment/explicit/parallel:
  title:
    en: parallel assignment
    fr: affectation parallèle
  text:
    en: Two variables get their values at once.
    fr: Deux variables reçoivent leur valeur en même temps.
  example: |-
    x, y = 3, 4

var/assignment/explicit/parallel/more_than_two:
  title:
    en: parallel assignment of three or more
    fr: affectation parallèle à trois ou plus
  text:
    en: At least three variables get their values at once.
    fr: Au moins trois variables reçoivent leur valeur en même temps.
  example: |-
    red, green, blue = colour

var/assignment/explicit/parallel/swap:
  title:
    en: swap
    fr: échange
  text:
    en: Two variables exchange their values in one statement.
    fr: Deux variables échangent leur valeur en une seule instruction.
  example: |-
    left, right = right, left

var/assignment/explicit/parallel/slide:
  title:
    en: sliding pair
    fr: couple glissant
  text:
    en: The first variable takes the value of the second, which gets a new one.
    fr: La première variable prend la valeur de la seconde, qui en reçoit une nouvelle.
  example: |-
    old, new = new, old + new

var/assignment/explicit/sequence:
  title:
    en: sequence of assignments
    fr: suite d’affectations
  text:
    en: Several assignments whose order matters.
    fr: Plusieurs affectations dont l’ordre compte.

var/assignment/explicit/sequence/swap:
  title:
    en: swap in three steps
    fr: échange en trois temps
  text:
    en: A spare variable holds one value while the other moves.
    fr: Une variable auxiliaire garde une valeur pendant que l’autre se déplace.
  example: |-
    spare = left
    left = right
    right = spare

var/assignment/explicit/conditional:
  title:
    en: conditional assignment
    fr: affectation conditionnelle
  text:
    en: The value of a variable depends on a condition.
    fr: La valeur d’une variable dépend d’une condition.

var/assignment/explicit/conditional/verbose:
  title:
    en: assignment in both branches
    fr: affectation dans les deux branches
  text:
    en: "`if` and `else` assign the same variable."
    fr: "`if` et `else` affectent la même variable."
  example: |-
    if age < 12:
        fare = 5
    else:
        fare = 9

var/assignment/explicit/conditional/compact:
  title:
    en: assignment of a conditional expression
    fr: affectation d’une expression conditionnelle
  text:
    en: One line picks the value.
    fr: Une seule ligne choisit la valeur.
  example: |-
    fare = 5 if age < 12 else 9

var/assignment/explicit/conditional/corrective:
  title:
    en: default, then correction
    fr: valeur par défaut, puis correction
  text:
    en: A variable gets its usual value, which an `if` may then replace.
    fr: Une variable reçoit sa valeur habituelle, qu’un `if` peut ensuite remplacer.
  example: |-
    fare = 9
    if age < 12:
        fare = 5

var/assignment/explicit/index:
  title:
    en: assignment to an item
    fr: affectation d’un élément
  text:
    en: Changes one item of a list, or one entry of a dictionary.
    fr: Modifie un élément d’une liste, ou une entrée d’un dictionnaire.
  example: |-
    marks[0] = 15

var/assignment/explicit/slice:
  title:
    en: assignment to a slice
    fr: affectation d’une tranche
  text:
    en: Replaces a whole part of a list.
    fr: Remplace toute une partie d’une liste.
  example: |-
    queue[:2] = ["Ada"]

var/assignment/explicit/attribute:
  title:
    en: assignment to an attribute
    fr: affectation d’un attribut
  text:
    en: Stores a value in an object.
    fr: Range une valeur dans un objet.
  example: |-
    player.score = 0

var/assignment/explicit/augmented:
  title:
    en: augmented assignment
    fr: affectation augmentée
  text:
    en: An operator joined to `=` updates a variable from its own value.
    fr: Un opérateur accolé à `=` met à jour une variable à partir de sa propre valeur.
  example: |-
    score += 10

var/assignment/explicit/augmented/{operator}:
  title:
    en: update with {operator}
    fr: mise à jour par {operator}
  text:
    en: Updates a variable in place with `{operator}`.
    fr: Met à jour une variable sur place avec `{operator}`.
  example: |-
    value {operator} other

var/assignment/explicit/augmented/subscript:
  title:
    en: update of an item
    fr: mise à jour d’un élément
  text:
    en: An augmented assignment changes an item of a list or of a dictionary.
    fr: Une affectation augmentée modifie un élément d’une liste ou d’un dictionnaire.
  example: |-
    counts[letter] += 1

var/assignment/explicit/augmented/subscript/{operator}:
  title:
    en: update of an item with {operator}
    fr: mise à jour d’un élément par {operator}
  text:
    en: Updates an item of a collection in place with `{operator}`.
    fr: Met à jour sur place un élément d’une collection avec `{operator}`.
  example: |-
    values[i] {operator} other

var/assignment/expression:
  title:
    en: assignment expression
    fr: expression d’affectation
  text:
    en: "`:=` names a value in the middle of an expression."
    fr: "`:=` nomme une valeur au milieu d’une expression."
  example: |-
    while (answer := input()) != "stop":
        print(answer)

var/assignment/unpacking:
  title:
    en: starred target
    fr: cible étoilée
  text:
    en: A starred variable takes the remaining items, as a list.
    fr: Une variable étoilée reçoit les éléments restants, sous forme de liste.
  example: |-
    winner, *others = ranking

var/assignment/implicit:
  title:
    en: implicit assignment
    fr: affectation implicite
  text:
    en: A variable gets its value without `=`.
    fr: Une variable reçoit sa valeur sans `=`.

var/assignment/implicit/iteration_variable:
  title:
    en: loop variable
    fr: variable de boucle
  text:
    en: A `for` assigns its variable at each turn.
    fr: Un `for` affecte sa variable à chaque tour.
  example: |-
    for letter in "rose":
        print(letter)

var/assignment/implicit/iteration_variable/throwaway:
  title:
    en: ignored loop variable
    fr: variable de boucle ignorée
  text:
    en: The name `_` says that the loop does not use its values.
    fr: Le nom `_` signale que la boucle n’utilise pas ses valeurs.
  example: |-
    rows = [[] for _ in range(3)]

var/assignment/implicit/parameter:
  title:
    en: parameter as a variable
    fr: paramètre comme variable
  text:
    en: A call assigns each argument to a parameter.
    fr: Un appel affecte chaque argument à un paramètre.
  example: |-
    def double(n):
        return 2 * n

var/assignment/implicit/parameter/self:
  title:
    en: self
    fr: self
  text:
    en: The parameter that holds the object on which a method is called.
    fr: Le paramètre qui contient l’objet sur lequel une méthode est appelée.
  example: |-
    class Dog:
        def rename(self, name):
            self.name = name

var/assignment/implicit/parameter/throwaway:
  title:
    en: ignored parameter
    fr: paramètre ignoré
  text:
    en: A parameter named `_` is required by the caller, but not used.
    fr: Un paramètre nommé `_` est exigé par l’appelant, mais inutilisé.
  example: |-
    def on_click(_):
        print("Click")

var/assignment/implicit/parameter/vararg:
  title:
    en: tuple of extra arguments
    fr: tuple des arguments en surplus
  text:
    en: A call puts its remaining positional arguments in one variable.
    fr: Un appel range ses arguments positionnels restants dans une seule variable.
  example: |-
    def count(*items):
        return len(items)

var/assignment/implicit/parameter/kwarg:
  title:
    en: dictionary of extra arguments
    fr: dictionnaire des arguments en surplus
  text:
    en: A call puts its remaining keyword arguments in one variable.
    fr: Un appel range ses arguments nommés restants dans une seule variable.
  example: |-
    def names(**options):
        return list(options)

var/assignment/implicit/parameter/kwonlyarg:
  title:
    en: variable passed by name only
    fr: variable passée par nom seulement
  text:
    en: A call must name this parameter to give it a value.
    fr: Un appel doit nommer ce paramètre pour lui donner une valeur.
  example: |-
    def draw(*, width):
        print("-" * width)

var/assignment/implicit/parameter/posonlyarg:
  title:
    en: variable passed by position only
    fr: variable passée par position seulement
  text:
    en: A call cannot name this parameter.
    fr: Un appel ne peut pas nommer ce paramètre.
  example: |-
    def half(n, /):
        return n / 2

var/assignment/implicit/context_variable:
  title:
    en: variable of a with
    fr: variable d’un with
  text:
    en: "`as` names the resource that a `with` has taken."
    fr: "`as` nomme la ressource acquise par un `with`."
  example: |-
    with open("poem.txt") as file:
        poem = file.read()

var/assignment/implicit/exception_variable:
  title:
    en: variable of an except
    fr: variable d’un except
  text:
    en: "`as` names the exception that was caught."
    fr: "`as` nomme l’exception interceptée."
  example: |-
    try:
        save()
    except OSError as error:
        print(error)

var/attribute:
  title:
    en: reading an attribute
    fr: lecture d’un attribut
  text:
    en: A dot reaches a value that is stored in an object.
    fr: Un point donne accès à une valeur rangée dans un objet.
  example: |-
    print(player.score)

var/scope:
  title:
    en: scope
    fr: portée
  text:
    en: The part of a program where a name is known.
    fr: La partie d’un programme où un nom est connu.

var/scope/global:
  title:
    en: global variable
    fr: variable globale
  text:
    en: It is assigned outside any function, and can be read everywhere.
    fr: Elle est affectée hors de toute fonction, et peut être lue partout.
  example: |-
    score = 0
    print(score)

var/scope/local:
  title:
    en: local variable
    fr: variable locale
  text:
    en: It exists only in its function or its comprehension.
    fr: Elle n’existe que dans sa fonction ou sa compréhension.
  example: |-
    def area(side):
        result = side * side
        return result

var/scope/shadowing:
  title:
    en: shadowing
    fr: masquage
  text:
    en: An inner variable hides an outer one of the same name.
    fr: Une variable intérieure en cache une autre de même nom.
  example: |-
    size = 10
    def double(size):
        return 2 * size

var/scope/outer:
  title:
    en: reading an outer name
    fr: lecture d’un nom extérieur
  text:
    en: A function reads a name that is assigned outside it.
    fr: Une fonction lit un nom affecté en dehors d’elle.

var/scope/outer/constant:
  title:
    en: reading an outer constant
    fr: lecture d’une constante extérieure
  text:
    en: A function reads a constant that is defined outside it.
    fr: Une fonction lit une constante définie en dehors d’elle.
  example: |-
    RATE = 0.2
    def tax(price):
        return price * RATE

var/scope/outer/variable:
  title:
    en: reading an outer variable
    fr: lecture d’une variable extérieure
  text:
    en: A function depends on a variable that is not one of its parameters.
    fr: Une fonction dépend d’une variable qui n’est pas l’un de ses paramètres.
  example: |-
    rate = float(input())
    def tax(price):
        return price * rate

var/scope/declaration:
  title:
    en: scope declaration
    fr: déclaration de portée
  text:
    en: Lets a function assign a variable that is not its own.
    fr: Permet à une fonction d’affecter une variable qui n’est pas la sienne.

var/scope/declaration/global:
  title:
    en: global declaration
    fr: déclaration global
  text:
    en: "`global` lets a function assign a variable of the program."
    fr: "`global` permet à une fonction d’affecter une variable du programme."
  example: |-
    score = 0
    def win():
        global score
        score += 1

var/scope/declaration/nonlocal:
  title:
    en: nonlocal declaration
    fr: déclaration nonlocal
  text:
    en: "`nonlocal` lets a function assign a variable of the function around it."
    fr: "`nonlocal` permet à une fonction d’affecter une variable de la fonction qui l’entoure."
  example: |-
    def counter():
        count = 0
        def tick():
            nonlocal count
            count += 1
            return count
        return tick

var/deletion:
  title:
    en: deletion
    fr: suppression
  text:
    en: "`del` removes a name, an item or an attribute."
    fr: "`del` supprime un nom, un élément ou un attribut."

var/deletion/index:
  title:
    en: deleting an item
    fr: suppression d’un élément
  text:
    en: Removes one item from a list, or one entry from a dictionary.
    fr: Retire un élément d’une liste, ou une entrée d’un dictionnaire.
  example: |-
    del stock["pear"]

var/deletion/slice:
  title:
    en: deleting a slice
    fr: suppression d’une tranche
  text:
    en: Removes a whole part of a list.
    fr: Retire toute une partie d’une liste.
  example: |-
    del history[:10]

var/deletion/attribute:
  title:
    en: deleting an attribute
    fr: suppression d’un attribut
  text:
    en: Removes an attribute from an object.
    fr: Retire un attribut d’un objet.
  example: |-
    del player.shield

var/deletion/unbinding:
  title:
    en: deleting a variable
    fr: suppression d’une variable
  text:
    en: The name is no longer known.
    fr: Le nom n’est plus connu.
  example: |-
    del draft

var/metasyntactic:
  title:
    en: placeholder name
    fr: nom bouche-trou
  text:
    en: A name such as `foo` or `bar`, which says nothing of its role.
    fr: Un nom comme `foo` ou `bar`, qui ne dit rien de son rôle.
  example: |-
    foo = 42
