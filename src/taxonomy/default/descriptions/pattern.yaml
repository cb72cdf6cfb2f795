pattern:
  title:
    en: patterns
    fr: schémas
  text:
    en: The small recipes that come back in many algorithms.
    fr: Les petites recettes qui reviennent dans de nombreux algorithmes.

pattern/elements:
  title:
    en: patterns over a collection
    fr: schémas sur une collection
  text:
    en: Ways to draw one result from the elements of a collection.
    fr: Les façons de tirer un résultat des éléments d’une collection.

pattern/elements/accumulate:
  title:
    en: accumulation
    fr: accumulation
  text:
    en: A result is built up, one element at a time.
    fr: Un résultat se construit élément par élément.
  example: |-
    total = 0
    for price in prices:
        total += price

pattern/elements/accumulate/all:
  title:
    en: accumulating every element
    fr: accumulation de tous les éléments
  text:
    en: Each element goes into the result, with no condition.
    fr: Chaque élément entre dans le résultat, sans condition.
  example: |-
    total = 0
    for price in prices:
        total += price

pattern/elements/accumulate/some:
  title:
    en: accumulating some elements
    fr: accumulation de certains éléments
  text:
    en: Only the elements that pass a test go into the result.
    fr: Seuls les éléments qui passent un test entrent dans le résultat.
  example: |-
    gains = 0
    for amount in amounts:
        if amount > 0:
            gains += amount

pattern/elements/accumulate/some/comprehension:
  title:
    en: filter in a comprehension
    fr: filtre dans une compréhension
  text:
    en: An `if` in a comprehension keeps only some elements.
    fr: Un `if` dans une compréhension ne garde que certains éléments.
  example: |-
    gains = [x for x in amounts if x > 0]

pattern/elements/accumulate/summation:
  title:
    en: sum
    fr: somme
  text:
    en: Starts from 0 and adds each element.
    fr: Part de 0 et ajoute chaque élément.
  example: |-
    total = 0
    for price in prices:
        total += price

pattern/elements/accumulate/summation/comprehension:
  title:
    en: sum of a comprehension
    fr: somme d’une compréhension
  text:
    en: "`sum` adds up the values of a comprehension."
    fr: "`sum` additionne les valeurs d’une compréhension."
  example: |-
    letters = sum(len(word) for word in words)

pattern/elements/accumulate/substraction:
  title:
    en: repeated subtraction
    fr: soustractions successives
  text:
    en: Takes each element from a running amount.
    fr: Retranche chaque élément d’un montant courant.
  example: |-
    for price in prices:
        budget -= price

pattern/elements/accumulate/product:
  title:
    en: product
    fr: produit
  text:
    en: Starts from 1 and multiplies by each element.
    fr: Part de 1 et multiplie par chaque élément.
  example: |-
    volume = 1
    for side in sides:
        volume *= side

pattern/elements/accumulate/product/comprehension:
  title:
    en: product of a comprehension
    fr: produit d’une compréhension
  text:
    en: "`math.prod` multiplies the values of a comprehension."
    fr: "`math.prod` multiplie les valeurs d’une compréhension."
  example: |-
    from math import prod
    growth = prod(1 + rate for rate in rates)

pattern/elements/accumulate/count:
  title:
    en: counting elements
    fr: comptage d’éléments
  text:
    en: A counter goes up by one for each element.
    fr: Un compteur augmente de un à chaque élément.
  example: |-
    count = 0
    for line in file:
        count += 1

pattern/elements/accumulate/count/comprehension:
  title:
    en: counting with a comprehension
    fr: comptage par compréhension
  text:
    en: Adds up a 1 for each element, or takes the length of a comprehension.
    fr: Additionne un 1 par élément, ou prend la longueur d’une compréhension.
  example: |-
    count = sum(1 for line in file)

pattern/elements/accumulate/count/some:
  title:
    en: counting some elements
    fr: comptage de certains éléments
  text:
    en: A counter goes up for each element that passes a test.
    fr: Un compteur augmente à chaque élément qui passe un test.
  example: |-
    passed = 0
    for mark in marks:
        if mark >= 10:
            passed += 1

pattern/elements/accumulate/count/some/comprehension:
  title:
    en: counting some elements with a comprehension
    fr: comptage conditionnel par compréhension
  text:
    en: A comprehension counts the elements that pass a test.
    fr: Une compréhension compte les éléments qui passent un test.
  example: |-
    passed = sum(1 for mark in marks if mark >= 10)

pattern/elements/accumulate/into_list:
  title:
    en: building a list
    fr: construction d’une liste
  text:
    en: Starts from an empty list and appends to it.
    fr: Part d’une liste vide et lui ajoute des éléments.
  example: |-
    lengths = []
    for word in words:
        lengths.append(len(word))

pattern/elements/accumulate/into_list/extension:
  title:
    en: building a list by extension
    fr: construction d’une liste par extension
  text:
    en: Each turn adds several items to the list at once.
    fr: Chaque tour ajoute plusieurs éléments d’un coup à la liste.
  example: |-
    cells = []
    for row in grid:
        cells.extend(row)

pattern/elements/accumulate/into_list/comprehension:
  title:
    en: building a list with a comprehension
    fr: construction d’une liste par compréhension
  text:
    en: One expression replaces the empty list, the loop and the `append`.
    fr: Une seule expression remplace la liste vide, la boucle et le `append`.
  example: |-
    lengths = [len(word) for word in words]

pattern/elements/accumulate/into_set:
  title:
    en: building a set
    fr: construction d’un ensemble
  text:
    en: Starts from an empty set and adds to it.
    fr: Part d’un ensemble vide et lui ajoute des éléments.
  example: |-
    initials = set()
    for word in words:
        initials.add(word[0])

pattern/elements/accumulate/into_set/comprehension:
  title:
    en: building a set with a comprehension
    fr: construction d’un ensemble par compréhension
  text:
    en: One expression gathers the distinct values.
    fr: Une seule expression rassemble les valeurs distinctes.
  example: |-
    initials = {word[0] for word in words}

pattern/elements/accumulate/into_set/union:
  title:
    en: union of many sets
    fr: union de plusieurs ensembles
  text:
    en: Each turn makes a larger set out of the last one.
    fr: Chaque tour fabrique un ensemble plus grand à partir du précédent.
  example: |-
    letters = set()
    for word in words:
        letters = letters.union(word)

pattern/elements/accumulate/into_set/update:
  title:
    en: growing a set in place
    fr: extension d’un ensemble sur place
  text:
    en: Each turn pours a collection into the same set.
    fr: Chaque tour verse une collection dans le même ensemble.
  example: |-
    letters = set()
    for word in words:
        letters.update(word)

pattern/elements/accumulate/into_set/intersection:
  title:
    en: intersection of many sets
    fr: intersection de plusieurs ensembles
  text:
    en: Each turn keeps only what is common so far.
    fr: Chaque tour ne garde que ce qui est commun jusque-là.
  example: |-
    for word in words:
        shared = shared.intersection(word)

pattern/elements/accumulate/into_dictionary:
  title:
    en: building a dictionary
    fr: construction d’un dictionnaire
  text:
    en: Each element gives an entry of a dictionary.
    fr: Chaque élément fournit une entrée d’un dictionnaire.

pattern/elements/accumulate/into_dictionary/comprehension:
  title:
    en: building a dictionary with a comprehension
    fr: construction d’un dictionnaire par compréhension
  text:
    en: One expression gives a key and a value for each element.
    fr: Une seule expression donne une clé et une valeur pour chaque élément.
  example: |-
    lengths = {word: len(word) for word in words}

pattern/elements/accumulate/into_string:
  title:
    en: building a string
    fr: construction d’une chaîne
  text:
    en: Each element gives a piece of a text.
    fr: Chaque élément fournit un morceau d’un texte.

pattern/elements/accumulate/into_string/comprehension:
  title:
    en: joining a comprehension
    fr: jointure d’une compréhension
  text:
    en: "`join` glues together the strings of a comprehension."
    fr: "`join` colle les chaînes d’une compréhension."
  example: |-
    acronym = "".join(word[0] for word in words)

pattern/elements/accumulate/find:
  title:
    en: search through all elements
    fr: recherche parmi tous les éléments
  text:
    en: A search that must see every element before it can answer.
    fr: Une recherche qui doit voir tous les éléments avant de répondre.

pattern/elements/accumulate/find/best:
  title:
    en: finding the best element
    fr: recherche du meilleur élément
  text:
    en: Keeps a champion, and replaces it whenever a better element comes.
    fr: Garde un champion, et le remplace dès qu’un meilleur élément se présente.
  example: |-
    record = 0
    for jump in jumps:
        if jump > record:
            record = jump

pattern/elements/accumulate/find/best/index:
  title:
    en: finding where the best element is
    fr: recherche de la position du meilleur élément
  text:
    en: Keeps the position of the champion too.
    fr: Garde aussi la position du champion.
  example: |-
    for i, jump in enumerate(jumps):
        if jump > record:
            record = jump
            winner = i

pattern/elements/accumulate/find/best/max:
  title:
    en: running maximum
    fr: maximum courant
  text:
    en: "`max` keeps the largest value met so far."
    fr: "`max` garde la plus grande valeur rencontrée."
  example: |-
    record = 0
    for jump in jumps:
        record = max(record, jump)

pattern/elements/accumulate/find/best/max/comprehension:
  title:
    en: maximum of a comprehension
    fr: maximum d’une compréhension
  text:
    en: "`max` picks the largest value of a comprehension."
    fr: "`max` choisit la plus grande valeur d’une compréhension."
  example: |-
    width = max(len(word) for word in words)

pattern/elements/accumulate/find/best/min:
  title:
    en: running minimum
    fr: minimum courant
  text:
    en: "`min` keeps the smallest value met so far."
    fr: "`min` garde la plus petite valeur rencontrée."
  example: |-
    for lap in laps:
        record = min(record, lap)

pattern/elements/accumulate/find/best/min/comprehension:
  title:
    en: minimum of a comprehension
    fr: minimum d’une compréhension
  text:
    en: "`min` picks the smallest value of a comprehension."
    fr: "`min` choisit la plus petite valeur d’une compréhension."
  example: |-
    gap = min(abs(x - goal) for x in shots)

pattern/elements/find:
  title:
    en: search that stops early
    fr: recherche avec arrêt anticipé
  text:
    en: A search that ends as soon as it has an answer.
    fr: Une recherche qui s’arrête dès qu’elle a une réponse.

pattern/elements/find/first_good:
  title:
    en: finding the first suitable element
    fr: recherche du premier élément convenable
  text:
    en: Returns the first element that passes a test.
    fr: Renvoie le premier élément qui passe un test.
  example: |-
    def first_loss(amounts):
        for amount in amounts:
            if amount < 0:
                return amount

pattern/elements/find/first_good/index:
  title:
    en: finding where the first suitable element is
    fr: recherche de la position du premier élément convenable
  text:
    en: Returns the position of the first element that passes a test.
    fr: Renvoie la position du premier élément qui passe un test.
  example: |-
    def locate(names, wanted):
        for i, name in enumerate(names):
            if name == wanted:
                return i

pattern/elements/find/first_good/comprehension:
  title:
    en: first value of a filtered generator
    fr: première valeur d’un générateur filtré
  text:
    en: "`next` takes the first element that passes the test, and computes no other."
    fr: "`next` prend le premier élément qui passe le test, sans calculer les autres."
  example: |-
    loss = next(x for x in amounts if x < 0)

pattern/elements/satisfy:
  title:
    en: testing a collection
    fr: test d’une collection
  text:
    en: Asks whether all the elements, or at least one, pass a test.
    fr: Demande si tous les éléments, ou au moins un, passent un test.

pattern/elements/satisfy/all:
  title:
    en: do all elements pass?
    fr: tous les éléments conviennent-ils ?
  text:
    en: One counterexample is enough to answer no.
    fr: Un seul contre-exemple suffit pour répondre non.
  example: |-
    def all_passed(marks):
        for mark in marks:
            if mark < 10:
                return False
        return True

pattern/elements/satisfy/all/comprehension:
  title:
    en: all() of a comprehension
    fr: all() d’une compréhension
  text:
    en: "`all` tells whether a condition holds for every element."
    fr: "`all` indique si une condition est vraie pour chaque élément."
  example: |-
    passed = all(mark >= 10 for mark in marks)

pattern/elements/satisfy/all/flag:
  title:
    en: testing all elements with a flag
    fr: test de tous les éléments avec un drapeau
  text:
    en: A boolean variable remembers whether a counterexample was met.
    fr: Une variable booléenne retient si un contre-exemple a été rencontré.
  example: |-
    passed = True
    for mark in marks:
        if mark < 10:
            passed = False

pattern/elements/satisfy/some:
  title:
    en: does some element pass?
    fr: un élément convient-il ?
  text:
    en: One example is enough to answer yes.
    fr: Un seul exemple suffit pour répondre oui.
  example: |-
    def has_loss(amounts):
        for amount in amounts:
            if amount < 0:
                return True
        return False

pattern/elements/satisfy/some/comprehension:
  title:
    en: any() of a comprehension
    fr: any() d’une compréhension
  text:
    en: "`any` tells whether a condition holds for at least one element."
    fr: "`any` indique si une condition est vraie pour au moins un élément."
  example: |-
    lost = any(x < 0 for x in amounts)

pattern/elements/satisfy/some/flag:
  title:
    en: looking for an element with a flag
    fr: recherche d’un élément avec un drapeau
  text:
    en: A boolean variable remembers whether an example was met.
    fr: Une variable booléenne retient si un exemple a été rencontré.
  example: |-
    lost = False
    for amount in amounts:
        if amount < 0:
            lost = True

pattern/states:
  title:
    en: patterns over successive states
    fr: schémas sur des états successifs
  text:
    en: A `while` loop makes a value evolve until it reaches a goal.
    fr: Une boucle `while` fait évoluer une valeur jusqu’à un but.

pattern/states/accumulate:
  title:
    en: accumulating over states
    fr: accumulation sur des états
  text:
    en: A result is built up as a value evolves.
    fr: Un résultat se construit à mesure qu’une valeur évolue.

pattern/states/accumulate/count:
  title:
    en: counting steps
    fr: comptage d’étapes
  text:
    en: A counter tells how many turns a `while` loop took.
    fr: Un compteur indique combien de tours a faits une boucle `while`.
  example: |-
    years = 0
    while savings < goal:
        savings *= 1.03
        years += 1

pattern/states/accumulate/count/some:
  title:
    en: counting some steps
    fr: comptage de certaines étapes
  text:
    en: A counter goes up at the turns of a `while` loop that pass a test.
    fr: Un compteur augmente aux tours d’une boucle `while` qui passent un test.
  example: |-
    ones = 0
    while n > 0:
        if n % 2 == 1:
            ones += 1
        n //= 2

pattern/inputs:
  title:
    en: patterns over inputs
    fr: schémas sur des saisies
  text:
    en: An endless loop reads values until one of them tells it to stop.
    fr: Une boucle sans fin lit des valeurs jusqu’à ce que l’une d’elles l’arrête.

pattern/inputs/accumulate:
  title:
    en: accumulating inputs
    fr: accumulation de saisies
  text:
    en: Combines the values that are read, up to a sentinel.
    fr: Combine les valeurs lues, jusqu’à une sentinelle.
  example: |-
    def bill():
        total = 0
        while True:
            price = int(input())
            if price == 0:
                return total
            total += price

pattern/inputs/accumulate/count:
  title:
    en: counting inputs
    fr: comptage de saisies
  text:
    en: Counts the values that are read, up to a sentinel.
    fr: Compte les valeurs lues, jusqu’à une sentinelle.
  example: |-
    def attempts(secret):
        misses = 0
        while True:
            guess = input()
            if guess == secret:
                return misses
            misses += 1

pattern/inputs/find:
  title:
    en: waiting for an input
    fr: attente d’une saisie
  text:
    en: Reads values until the right one comes.
    fr: Lit des valeurs jusqu’à obtenir la bonne.

pattern/inputs/find/first_good:
  title:
    en: asking until the answer is valid
    fr: saisie contrôlée
  text:
    en: Asks again and again, and returns the first acceptable answer.
    fr: Redemande sans cesse, et renvoie la première réponse acceptable.
  example: |-
    def ask_age():
        while True:
            age = int(input())
            if age >= 0:
                return age

pattern/expression:
  title:
    en: stock formulas
    fr: formules usuelles
  text:
    en: Expressions that are worth knowing by heart.
    fr: Des expressions à connaître par cœur.

pattern/expression/mid_value:
  title:
    en: middle of two values
    fr: milieu de deux valeurs
  text:
    en: The point halfway between two bounds, as in a binary search.
    fr: Le point à mi-chemin de deux bornes, comme dans une dichotomie.
  example: |-
    middle = low + (high - low) // 2

pattern/expression/clamp:
  title:
    en: clamping
    fr: bornage
  text:
    en: Brings a value back between two bounds.
    fr: Ramène une valeur entre deux bornes.

pattern/expression/clamp/min_max:
  title:
    en: clamping with min and max
    fr: bornage par min et max
  text:
    en: "`max` enforces the lower bound, and `min` the upper one."
    fr: "`max` impose la borne inférieure, et `min` la borne supérieure."
  example: |-
    volume = max(0, min(volume, 100))

pattern/expression/clamp/ternary:
  title:
    en: clamping with conditional expressions
    fr: bornage par expressions conditionnelles
  text:
    en: Two conditional expressions test one bound each.
    fr: Deux expressions conditionnelles testent chacune une borne.
  example: |-
    level = low if x < low else high if x > high else x
