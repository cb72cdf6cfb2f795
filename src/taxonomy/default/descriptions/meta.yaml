meta:
  title:
    en: about the program
    fr: à propos du programme
  text:
    en: Facts about a program rather than concepts to learn. They cost nothing.
    fr: Des informations sur un programme plutôt que des notions à apprendre. Elles ne coûtent rien.

meta/program:
  title:
    en: whole program
    fr: programme entier
  text:
    en: Every valid program has it, from its first line to its last. Pipelines use it to say that something is absent.
    fr: Tout programme valide le porte, de sa première à sa dernière ligne. Les pipelines s’en servent pour exprimer une absence.
  example: |-
    print("Hello")

meta/ast:
  title:
    en: program that cannot be read
    fr: programme illisible
  text:
    en: The file is empty or is not valid Python, so its concepts are unknown.
    fr: "Le fichier est vide ou n’est pas du Python valide : ses notions sont inconnues."

meta/ast/SyntaxError:
  title:
    en: syntax error
    fr: erreur de syntaxe
  text:
    en: The text breaks the grammar of Python 3.
    fr: Le texte enfreint la grammaire de Python 3.
  example: |-
    print "Hello"

meta/ast/IndentationError:
  title:
    en: indentation error
    fr: erreur d’indentation
  text:
    en: A block is missing, or a line is not aligned with its block.
    fr: Un bloc manque, ou une ligne n’est pas alignée sur son bloc.
  example: |-
    if ready:
    print("Go")

meta/ast/TabError:
  title:
    en: tabs mixed with spaces
    fr: tabulations mêlées d’espaces
  text:
    en: The indentation mixes tabs and spaces in an ambiguous way.
    fr: L’indentation mélange tabulations et espaces de façon ambiguë.
  example: "if thirsty:\n\tpour()\n        drink()"

meta/ast/EmptyProgramError:
  title:
    en: empty program
    fr: programme vide
  text:
    en: Nothing is left once comments and docstrings are removed.
    fr: Il ne reste rien une fois ôtés les commentaires et les docstrings.
  example: |-
    # To be written.

meta/ast/{error}:
  title:
    en: "unreadable: {error}"
    fr: "illisible : {error}"
  text:
    en: Reading the program failed with `{error}`.
    fr: La lecture du programme a échoué avec `{error}`.

meta/count:
  title:
    en: sizes
    fr: tailles
  text:
    en: Measures of a program and of its parts.
    fr: Les mesures d’un programme et de ses parties.

meta/count/program:
  title:
    en: size of the program
    fr: taille du programme
  text:
    en: Measures of the whole program.
    fr: Les mesures du programme entier.

meta/count/program/sloc:
  title:
    en: lines in the program
    fr: lignes du programme
  text:
    en: The number of lines, without comments, docstrings and blank lines.
    fr: Le nombre de lignes, hors commentaires, docstrings et lignes vides.
  example: |-
    name = input()
    print("Hello", name)

meta/count/program/sloc/{count}:
  title:
    en: program of {count} line{s}
    fr: programme de {count} ligne{s}
  text:
    en: The program has {count} line{s} of code.
    fr: Le programme compte {count} ligne{s} de code.

meta/count/subroutine:
  title:
    en: size of subroutines
    fr: taille des sous-programmes
  text:
    en: Measures of each function, procedure or method.
    fr: Les mesures de chaque fonction, procédure ou méthode.

meta/count/subroutine/sloc:
  title:
    en: lines in a subroutine
    fr: lignes d’un sous-programme
  text:
    en: The number of lines of a subroutine, its header included.
    fr: Le nombre de lignes d’un sous-programme, en-tête compris.
  example: |-
    def double(n):
        return 2 * n

meta/count/subroutine/sloc/{count}:
  title:
    en: subroutine of {count} line{s}
    fr: sous-programme de {count} ligne{s}
  text:
    en: A subroutine has {count} line{s} of code, its header included.
    fr: Un sous-programme compte {count} ligne{s} de code, en-tête compris.

meta/count/class:
  title:
    en: size of classes
    fr: taille des classes
  text:
    en: Measures of each class.
    fr: Les mesures de chaque classe.

meta/count/class/methods:
  title:
    en: methods in a class
    fr: méthodes d’une classe
  text:
    en: The number of methods that a class defines.
    fr: Le nombre de méthodes que définit une classe.
  example: |-
    class Dog:
        def bark(self):
            print("Woof")

meta/count/class/methods/{count}:
  title:
    en: class with {count} method{s}
    fr: classe à {count} méthode{s}
  text:
    en: A class defines {count} method{s}.
    fr: Une classe définit {count} méthode{s}.

meta/count/variety:
  title:
    en: variety
    fr: variété
  text:
    en: A rough score of how diverse the code is. A repetitive program scores low.
    fr: Une note grossière de la diversité du code. Un programme répétitif obtient une note basse.
  example: |-
    print("Hello")

meta/count/variety/{count}:
  title:
    en: variety of {count}
    fr: variété de {count}
  text:
    en: The program scores {count} for the diversity of its code. A repetitive one scores low.
    fr: Le programme obtient {count} pour la diversité de son code. Un programme répétitif obtient peu.

meta/topic:
  title:
    en: topics
    fr: thèmes
  text:
    en: What a program is about, as its author says in a hint.
    fr: Le sujet d’un programme, tel que son auteur l’indique par une annotation.
  example: |-
    # herbarium: topic:game
    print("Your move")

meta/topic/{words}:
  title:
    en: "{words}"
    fr: "{words}"
  text:
    en: The author files the program under the topic “{words}”.
    fr: L’auteur range le programme sous le thème « {words} ».
  example: |-
    print("Hello")  # herbarium: topic:{words}

meta/technique:
  title:
    en: techniques
    fr: techniques
  text:
    en: The method that a program follows, as its author says in a hint.
    fr: La méthode que suit un programme, telle que son auteur l’indique par une annotation.
  example: |-
    # herbarium: technique:greedy
    coins = amount // 50

meta/technique/{words}:
  title:
    en: "{words}"
    fr: "{words}"
  text:
    en: The author says that the program uses the technique “{words}”.
    fr: L’auteur indique que le programme emploie la technique « {words} ».
  example: |-
    print("Hello")  # herbarium: technique:{words}

meta/complexity:
  title:
    en: complexity
    fr: complexité
  text:
    en: How the cost of the code grows with its input, as its author says in a hint.
    fr: La croissance du coût du code avec ses données, telle que son auteur l’indique par une annotation.
  example: |-
    found = name in names  # herbarium: complexity:O(n)

meta/complexity/{words}:
  title:
    en: complexity {words}
    fr: complexité {words}
  text:
    en: The author rates the complexity of these lines as {words}.
    fr: L’auteur évalue la complexité de ces lignes à {words}.
  example: |-
    print("Hello")  # herbarium: complexity:{words}

meta/level:
  title:
    en: levels
    fr: niveaux
  text:
    en: How advanced a program is, as its author says in a hint.
    fr: Le niveau d’un programme, tel que son auteur l’indique par une annotation.
  example: |-
    # herbarium: meta/level/beginner
    print("Hello")

meta/level/{words}:
  title:
    en: "level: {words}"
    fr: "niveau : {words}"
  text:
    en: The author rates the program as “{words}”.
    fr: L’auteur classe le programme au niveau « {words} ».
  example: |-
    print("Hello")  # herbarium: meta/level/{words}

meta/publish:
  title:
    en: publication
    fr: publication
  text:
    en: How much of a program the site may show.
    fr: Ce que le site peut montrer d’un programme.

meta/publish/statement:
  title:
    en: statement only
    fr: énoncé seul
  text:
    en: The site shows the statement and the taxa of the program, but not its code.
    fr: Le site montre l’énoncé et les taxons du programme, mais pas son code.
  example: |-
    # herbarium: meta/publish/statement
    print(6 * 7)

meta/publish/never:
  title:
    en: never published
    fr: jamais publié
  text:
    en: The program stays out of the site altogether.
    fr: Le programme reste entièrement hors du site.
  example: |-
    # herbarium: meta/publish/never
    print(6 * 7)
