flow:
  title:
    en: control flow
    fr: flot de contrôle
  text:
    en: "What decides which statement runs next: branches, loops and exceptions."
    fr: "Ce qui décide de la prochaine instruction exécutée : branchements, boucles et exceptions."

flow/conditional:
  title:
    en: conditional
    fr: conditionnelle
  text:
    en: "`if` runs a block only when a condition holds."
    fr: "`if` n’exécute un bloc que si une condition est vraie."
  example: |-
    if age >= 18:
        print("adult")
    else:
        print("minor")

flow/conditional/no_else:
  title:
    en: if without else
    fr: if sans else
  text:
    en: When the condition fails, nothing is done.
    fr: Quand la condition est fausse, rien n’est fait.
  example: |-
    if stock == 0:
        print("Sold out")

flow/conditional/else:
  title:
    en: else branch
    fr: branche else
  text:
    en: The block that runs when the condition fails.
    fr: Le bloc exécuté quand la condition est fausse.
  example: |-
    if mark >= 10:
        print("pass")
    else:
        print("fail")

flow/conditional/else/if:
  title:
    en: elif branch
    fr: branche elif
  text:
    en: A further condition, tried only when those above have failed.
    fr: Une condition de plus, essayée seulement si les précédentes ont échoué.
  example: |-
    if n > 0:
        print("positive")
    elif n < 0:
        print("negative")

flow/conditional/guard:
  title:
    en: guard clause
    fr: clause de garde
  text:
    en: A function first gets a special case out of the way, and returns.
    fr: Une fonction commence par écarter un cas particulier, et se termine.
  example: |-
    def mean(marks):
        if not marks:
            return 0
        total = sum(marks)
        return total / len(marks)

flow/conditional/nested:
  title:
    en: nested conditionals
    fr: conditionnelles imbriquées
  text:
    en: An `if` stands inside another.
    fr: Un `if` se trouve à l’intérieur d’un autre.
  example: |-
    if sunny:
        if warm:
            print("Beach")

flow/conditional/nested/{count}:
  title:
    en: conditional inside {count} other{s}
    fr: conditionnelle dans {count} autre{s}
  text:
    en: An `if` has {count} conditional{s} around it.
    fr: Un `if` est entouré de {count} conditionnelle{s}.
  examples:
    "1": |-
      if sunny:
          if warm:
              swim()
          smile()
    "2": |-
      if sunny:
          if warm:
              if calm:
                  swim()

flow/match:
  title:
    en: match statement
    fr: instruction match
  text:
    en: "`match` compares a value with patterns, and runs the first `case` that fits."
    fr: "`match` confronte une valeur à des motifs, et exécute le premier `case` qui convient."
  example: |-
    match answer:
        case "yes":
            print("Good")
        case _:
            print("Pity")

flow/match/guard:
  title:
    en: guarded case
    fr: case avec garde
  text:
    en: An `if` after a pattern adds a condition to a `case`.
    fr: Un `if` après un motif ajoute une condition à un `case`.
  example: |-
    match dice:
        case [a, b] if a == b:
            print("Double")

flow/match/pattern:
  title:
    en: case patterns
    fr: motifs de case
  text:
    en: The shapes that a `case` can look for.
    fr: Les formes qu’un `case` peut rechercher.

flow/match/pattern/literal:
  title:
    en: literal pattern
    fr: motif littéral
  text:
    en: Fits one number, string, boolean or `None`.
    fr: Correspond à un nombre, une chaîne, un booléen ou `None`.
  example: |-
    match status:
        case 404:
            print("Not found")

flow/match/pattern/value:
  title:
    en: value pattern
    fr: motif de valeur
  text:
    en: Fits the value of a dotted name, such as a member of an enumeration.
    fr: Correspond à la valeur d’un nom pointé, par exemple un membre d’énumération.
  example: |-
    match light:
        case Colour.RED:
            print("Stop")

flow/match/pattern/capture:
  title:
    en: capture pattern
    fr: motif de capture
  text:
    en: A plain name fits anything, and takes its value.
    fr: Un simple nom correspond à tout, et en prend la valeur.
  example: |-
    match command:
        case ["go", direction]:
            print(direction)

flow/match/pattern/wildcard:
  title:
    en: wildcard pattern
    fr: motif joker
  text:
    en: "`_` fits anything, and keeps nothing."
    fr: "`_` correspond à tout, sans rien retenir."
  example: |-
    match key:
        case "q":
            print("Bye")
        case _:
            print("Unknown key")

flow/match/pattern/sequence:
  title:
    en: sequence pattern
    fr: motif de séquence
  text:
    en: Fits a list or a tuple, item by item.
    fr: Correspond à une liste ou un tuple, élément par élément.
  example: |-
    match point:
        case [0, 0]:
            print("Origin")

flow/match/pattern/star:
  title:
    en: star pattern
    fr: motif étoilé
  text:
    en: "`*rest` takes the remaining items of a sequence."
    fr: "`*reste` prend les éléments restants d’une séquence."
  example: |-
    match words:
        case [verb, *objects]:
            print(verb, objects)

flow/match/pattern/mapping:
  title:
    en: mapping pattern
    fr: motif de dictionnaire
  text:
    en: Fits a dictionary that has some given keys.
    fr: Correspond à un dictionnaire qui possède certaines clés.
  example: |-
    match pupil:
        case {"name": name}:
            print(name)

flow/match/pattern/class:
  title:
    en: class pattern
    fr: motif de classe
  text:
    en: Fits an instance of a class, and may look at its attributes.
    fr: Correspond à une instance d’une classe, et peut en examiner les attributs.
  example: |-
    match shape:
        case Circle(radius=r):
            print(r)

flow/match/pattern/or:
  title:
    en: alternative patterns
    fr: motifs alternatifs
  text:
    en: "`|` lets one `case` accept several patterns."
    fr: "`|` permet à un même `case` d’accepter plusieurs motifs."
  example: |-
    match answer:
        case "y" | "yes":
            print("Good")

flow/match/pattern/as:
  title:
    en: named pattern
    fr: motif nommé
  text:
    en: "`as` gives a name to what a pattern has matched."
    fr: "`as` donne un nom à ce qu’un motif a reconnu."
  example: |-
    match move:
        case ("up" | "down") as direction:
            print(direction)

flow/loop:
  title:
    en: loops
    fr: boucles
  text:
    en: Running the same block several times.
    fr: Exécuter plusieurs fois le même bloc.

flow/loop/for:
  title:
    en: for loop
    fr: boucle for
  text:
    en: Runs a block once for each value of an iterable.
    fr: Exécute un bloc une fois pour chaque valeur d’un itérable.
  example: |-
    for colour in ["red", "green"]:
        print(colour)

flow/loop/for/elements:
  title:
    en: for loop over elements
    fr: boucle for sur les éléments
  text:
    en: The variable takes each element of a collection in turn, with no index.
    fr: La variable prend tour à tour chaque élément d’une collection, sans indice.
  example: |-
    for letter in word:
        print(letter)

flow/loop/for/indexes:
  title:
    en: for loop over indexes
    fr: boucle for sur les indices
  text:
    en: "`range(len(…))` gives the positions in a sequence."
    fr: "`range(len(…))` fournit les positions dans une séquence."
  example: |-
    for i in range(len(marks)):
        marks[i] += 1

flow/loop/for/indexes_and_elements:
  title:
    en: for loop with enumerate
    fr: boucle for avec enumerate
  text:
    en: "`enumerate` gives each element together with its position."
    fr: "`enumerate` fournit chaque élément avec sa position."
  example: |-
    for rank, name in enumerate(names):
        print(rank, name)

flow/loop/for/arithmetic:
  title:
    en: for loop over a range
    fr: boucle for sur un intervalle
  text:
    en: "`range(n)` counts from 0 up to `n`, which is left out."
    fr: "`range(n)` compte de 0 jusqu’à `n` exclu."
  example: |-
    for i in range(5):
        print(i)

flow/loop/for/arithmetic/start:
  title:
    en: range with a start
    fr: intervalle avec un début
  text:
    en: "`range(start, stop)` counts from another number than 0."
    fr: "`range(debut, fin)` compte à partir d’un autre nombre que 0."
  example: |-
    for day in range(1, 8):
        print(day)

flow/loop/for/arithmetic/start/step:
  title:
    en: range with a step
    fr: intervalle avec un pas
  text:
    en: "`range(start, stop, step)` counts in strides."
    fr: "`range(debut, fin, pas)` compte par bonds."
  example: |-
    for odd in range(1, 10, 2):
        print(odd)

flow/loop/for/arithmetic/start/step/backwards:
  title:
    en: range that counts down
    fr: intervalle décroissant
  text:
    en: A negative step counts backwards.
    fr: Un pas négatif fait compter à rebours.
  example: |-
    for second in range(10, 0, -1):
        print(second)

flow/loop/for/throwaway:
  title:
    en: plain repetition
    fr: simple répétition
  text:
    en: The variable is named `_`, because only the number of turns matters.
    fr: La variable s’appelle `_`, car seul compte le nombre de tours.
  example: |-
    for _ in range(3):
        print("Hip")

flow/loop/for/nested:
  title:
    en: nested for loops
    fr: boucles for imbriquées
  text:
    en: A `for` inside another runs in full at each outer turn.
    fr: Un `for` placé dans un autre s’exécute en entier à chaque tour de celui-ci.
  example: |-
    for row in grid:
        for cell in row:
            print(cell)

flow/loop/for/nested/{count}:
  title:
    en: for loop inside {count} other{s}
    fr: boucle for dans {count} autre{s}
  text:
    en: A `for` has {count} `for` loop{s} around it.
    fr: Un `for` est entouré de {count} boucle{s} `for`.
  examples:
    "1": |-
      for row in grid:
          for cell in row:
              print(cell)
    "2": |-
      for floor in tower:
          for row in floor:
              for cell in row:
                  print(cell)

flow/loop/for/nested/square:
  title:
    en: square nested loops
    fr: boucles imbriquées en carré
  text:
    en: Both loops run over the same values, and so meet every pair.
    fr: Les deux boucles parcourent les mêmes valeurs, et rencontrent donc tous les couples.
  example: |-
    for i in range(n):
        for j in range(n):
            print(i * j)

flow/loop/for/nested/triangular:
  title:
    en: triangular nested loops
    fr: boucles imbriquées en triangle
  text:
    en: The inner range depends on the outer variable, so that each pair is met once.
    fr: L’intervalle intérieur dépend de la variable extérieure, si bien que chaque paire n’est vue qu’une fois.
  example: |-
    for i in range(n):
        for j in range(i):
            print(i, j)

flow/loop/for/async:
  title:
    en: async for loop
    fr: boucle async for
  text:
    en: "`async for` waits for each value of an asynchronous source."
    fr: "`async for` attend chaque valeur d’une source asynchrone."
  example: |-
    async def show(feed):
        async for message in feed:
            print(message)

flow/loop/for/async/comprehension:
  title:
    en: asynchronous comprehension
    fr: compréhension asynchrone
  text:
    en: A comprehension draws its values from an asynchronous source.
    fr: Une compréhension tire ses valeurs d’une source asynchrone.
  example: |-
    async def read(feed):
        return [message async for message in feed]

flow/loop/while:
  title:
    en: while loop
    fr: boucle while
  text:
    en: Repeats a block as long as a condition holds.
    fr: Répète un bloc tant qu’une condition est vraie.
  example: |-
    while n > 1:
        n //= 2

flow/loop/while/infinite:
  title:
    en: infinite loop
    fr: boucle infinie
  text:
    en: "`while True` goes on until something inside the loop leaves it."
    fr: "`while True` continue jusqu’à ce qu’une instruction de la boucle en sorte."
  example: |-
    while True:
        if input() == "stop":
            break

flow/loop/continue:
  title:
    en: continue
    fr: continue
  text:
    en: Skips the rest of the block, and goes to the next turn.
    fr: Saute le reste du bloc, et passe au tour suivant.
  example: |-
    for line in lines:
        if not line:
            continue
        print(line)

flow/loop/exit:
  title:
    en: how a loop ends
    fr: fin d’une boucle
  text:
    en: A loop either runs its course or is left early.
    fr: Une boucle va jusqu’au bout, ou bien on en sort plus tôt.

flow/loop/exit/late:
  title:
    en: loop that runs its course
    fr: boucle menée à son terme
  text:
    en: Nothing in the loop leaves it early.
    fr: Rien dans la boucle n’en fait sortir plus tôt.
  example: |-
    for name in names:
        print(name)

flow/loop/exit/early:
  title:
    en: early exit
    fr: sortie anticipée
  text:
    en: The loop can be left before its last turn.
    fr: On peut sortir de la boucle avant son dernier tour.

flow/loop/exit/early/break:
  title:
    en: exit with break
    fr: sortie par break
  text:
    en: "`break` leaves the loop, and the program goes on after it."
    fr: "`break` quitte la boucle, et le programme continue après elle."
  example: |-
    for word in words:
        if word == "end":
            break
        print(word)

flow/loop/exit/early/break/else:
  title:
    en: else clause of a loop
    fr: clause else d’une boucle
  text:
    en: The `else` of a loop runs only if no `break` has occurred.
    fr: Le `else` d’une boucle ne s’exécute que si aucun `break` n’a eu lieu.
  example: |-
    for key in keys:
        if key == lock:
            break
    else:
        print("No key fits")

flow/loop/exit/early/return:
  title:
    en: exit with return
    fr: sortie par return
  text:
    en: "`return` leaves both the loop and its function."
    fr: "`return` quitte à la fois la boucle et sa fonction."
  example: |-
    def first_long(words):
        for word in words:
            if len(word) > 9:
                return word

flow/loop/exit/early/raise:
  title:
    en: exit with raise
    fr: sortie par raise
  text:
    en: An exception interrupts the loop.
    fr: Une exception interrompt la boucle.
  example: |-
    for mark in marks:
        if mark < 0:
            raise ValueError(mark)

flow/exception:
  title:
    en: exceptions
    fr: exceptions
  text:
    en: Signalling an error, and recovering from one.
    fr: Signaler une erreur, et s’en remettre.

flow/exception/catch:
  title:
    en: catching an exception
    fr: interception d’une exception
  text:
    en: "`try` runs a block, and `except` takes over if it fails."
    fr: "`try` exécute un bloc, et `except` prend le relais s’il échoue."
  example: |-
    try:
        age = int(input())
    except ValueError:
        print("Not a number")

flow/exception/catch/{exception}:
  title:
    en: catching {exception}
    fr: interception de {exception}
  text:
    en: An `except` clause handles `{exception}`.
    fr: Une clause `except` traite `{exception}`.
  example: |-
    try:
        work()
    except {exception}:
        print("It did not work")

flow/exception/catch/any:
  title:
    en: bare except
    fr: except sans classe
  text:
    en: An `except` with no class catches everything, mistakes and Ctrl+C included.
    fr: Un `except` sans classe intercepte tout, même les bogues et Ctrl+C.
  example: |-
    try:
        work()
    except:
        print("Something failed")

flow/exception/catch/group:
  title:
    en: catching part of an exception group
    fr: interception dans un groupe d’exceptions
  text:
    en: "`except*` handles the exceptions of one class among several raised together."
    fr: "`except*` traite les exceptions d’une classe parmi plusieurs levées ensemble."
  example: |-
    try:
        run_all(tasks)
    except* TimeoutError:
        print("Some were too slow")

flow/exception/else:
  title:
    en: else clause of a try
    fr: clause else d’un try
  text:
    en: The block that runs only if the `try` has raised nothing.
    fr: Le bloc exécuté seulement si le `try` n’a rien levé.
  example: |-
    try:
        age = int(text)
    except ValueError:
        print("Not a number")
    else:
        print(age + 1)

flow/exception/finally:
  title:
    en: finally clause
    fr: clause finally
  text:
    en: The block that runs whatever happens, to clean up.
    fr: Le bloc exécuté quoi qu’il arrive, pour faire le ménage.
  example: |-
    try:
        bake()
    finally:
        print("Oven off")

flow/exception/raise:
  title:
    en: raising an exception
    fr: levée d’une exception
  text:
    en: "`raise` stops the normal course of a program to signal an error."
    fr: "`raise` interrompt le cours normal d’un programme pour signaler une erreur."
  example: |-
    if age < 0:
        raise ValueError("negative age")

flow/exception/raise/{exception}:
  title:
    en: raising {exception}
    fr: levée de {exception}
  text:
    en: A `raise` statement signals `{exception}`.
    fr: Une instruction `raise` signale `{exception}`.
  example: |-
    if failed:
        raise {exception}

flow/exception/raise/again:
  title:
    en: raising again
    fr: relance d’une exception
  text:
    en: A bare `raise` passes on the exception that is being handled.
    fr: Un `raise` seul propage l’exception en cours de traitement.
  example: |-
    try:
        save()
    except OSError:
        print("Not saved")
        raise

flow/exception/raise/chained:
  title:
    en: raising from a cause
    fr: levée avec une cause
  text:
    en: "`raise … from …` records which exception led to this one."
    fr: "`raise … from …` indique quelle exception a provoqué celle-ci."
  example: |-
    try:
        price = prices[name]
    except KeyError as error:
        raise ValueError(name) from error

flow/assertion:
  title:
    en: assertion
    fr: assertion
  text:
    en: "`assert` states what must be true, and stops the program if it is not."
    fr: "`assert` énonce ce qui doit être vrai, et arrête le programme sinon."
  example: |-
    assert len("rose") == 4

flow/context_manager:
  title:
    en: with statement
    fr: instruction with
  text:
    en: "`with` takes a resource, such as a file, and releases it whatever happens in the block."
    fr: "`with` acquiert une ressource, par exemple un fichier, et la libère quoi qu’il arrive dans le bloc."
  example: |-
    with open("poem.txt") as file:
        print(file.read())

flow/context_manager/async:
  title:
    en: async with statement
    fr: instruction async with
  text:
    en: "`async with` may wait while it takes and releases its resource."
    fr: "`async with` peut attendre pendant qu’il acquiert et libère sa ressource."
  example: |-
    async def save(lock):
        async with lock:
            print("Saving")

flow/await:
  title:
    en: await
    fr: await
  text:
    en: Pauses a coroutine until a result is ready.
    fr: Suspend une coroutine jusqu’à ce qu’un résultat soit prêt.
  example: |-
    import asyncio

    async def nap():
        await asyncio.sleep(1)

flow/no_operation:
  title:
    en: empty statement
    fr: instruction vide
  text:
    en: "`pass` or `...` fills a block that has nothing to do."
    fr: "`pass` ou `...` remplit un bloc qui n’a rien à faire."
  example: |-
    def later():
        pass
