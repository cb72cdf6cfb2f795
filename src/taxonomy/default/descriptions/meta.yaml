meta:
  title: about the program
  text: Facts about a program rather than concepts to learn. They cost nothing.

meta/program:
  title: whole program
  text: Every valid program has it, from its first line to its last. Pipelines use it to say that something is absent.
  example: |-
    print("Hello")

meta/ast:
  title: program that cannot be read
  text: The file is empty or is not valid Python, so its concepts are unknown.

meta/ast/SyntaxError:
  title: syntax error
  text: The text breaks the grammar of Python 3.
  example: |-
    print "Hello"

meta/ast/IndentationError:
  title: indentation error
  text: A block is missing, or a line is not aligned with its block.
  example: |-
    if ready:
    print("Go")

meta/ast/TabError:
  title: tabs mixed with spaces
  text: The indentation mixes tabs and spaces in an ambiguous way.
  example: "if thirsty:

    \tpour()

    \        drink()"

meta/ast/EmptyProgramError:
  title: empty program
  text: Nothing is left once comments and docstrings are removed.
  example: |-
    # To be written.

meta/ast/{error}:
  title: "unreadable: {error}"
  text: Reading the program failed with `{error}`.

meta/count:
  title: sizes
  text: Measures of a program and of its parts.

meta/count/program:
  title: size of the program
  text: Measures of the whole program.

meta/count/program/sloc:
  title: lines in the program
  text: The number of lines, without comments, docstrings and blank lines.
  example: |-
    name = input()
    print("Hello", name)

meta/count/program/sloc/{count}:
  title: program of {count} line{s}
  text: The program has {count} line{s} of code.

meta/count/subroutine:
  title: size of functions
  text: Measures of each function, procedure or method.

meta/count/subroutine/sloc:
  title: lines in a function
  text: The number of lines of a function, its header included.
  example: |-
    def double(n):
        return 2 * n

meta/count/subroutine/sloc/{count}:
  title: function of {count} line{s}
  text: A function has {count} line{s} of code, its header included.

meta/count/class:
  title: size of classes
  text: Measures of each class.

meta/count/class/methods:
  title: methods in a class
  text: The number of methods that a class defines.
  example: |-
    class Dog:
        def bark(self):
            print("Woof")

meta/count/class/methods/{count}:
  title: class with {count} method{s}
  text: A class defines {count} method{s}.

meta/count/variety:
  title: variety
  text: A rough score of how diverse the code is. A repetitive program scores low.
  example: |-
    print("Hello")

meta/count/variety/{count}:
  title: variety of {count}
  text: The program scores {count} for the diversity of its code. A repetitive one scores low.

meta/unused_import:
  title: unused imports
  text: Modules that the program imports, and that only its examples use, if anything does.
  example: |-
    import math

meta/unused_import/{name}:
  title: unused import of {name}
  text: The program imports `{name}`, but does not use it outside its examples.
  example: |-
    import {name}

meta/topic:
  title: topics
  text: What a program is about, as its author says in a hint.
  example: |-
    # herbarium: topic:game
    print("Your move")

meta/topic/{words}:
  title: "{words}"
  text: The author files the program under the topic “{words}”.
  example: |-
    print("Hello")  # herbarium: topic:{words}

meta/technique:
  title: techniques
  text: The method that a program follows, as its author says in a hint.
  example: |-
    # herbarium: technique:greedy
    coins = amount // 50

meta/technique/{words}:
  title: "{words}"
  text: The author says that the program uses the technique “{words}”.
  example: |-
    print("Hello")  # herbarium: technique:{words}

meta/complexity:
  title: complexity
  text: How the cost of the code grows with its input, as its author says in a hint.
  example: |-
    found = name in names  # herbarium: complexity:O(n)

meta/complexity/{words}:
  title: complexity {words}
  text: The author rates the complexity of these lines as {words}.
  example: |-
    print("Hello")  # herbarium: complexity:{words}

meta/level:
  title: levels
  text: How advanced a program is, as its author says in a hint.
  example: |-
    # herbarium: meta/level/beginner
    print("Hello")

meta/level/{words}:
  title: "level: {words}"
  text: The author rates the program as “{words}”.
  example: |-
    print("Hello")  # herbarium: meta/level/{words}

meta/publish:
  title: publication
  text: How much of a program the site may show.

meta/publish/statement:
  title: statement only
  text: The site shows the statement and the taxa of the program, but not its code.
  example: |-
    # herbarium: meta/publish/statement
    print(6 * 7)

meta/publish/never:
  title: never published
  text: The program stays out of the site altogether.
  example: |-
    # herbarium: meta/publish/never
    print(6 * 7)
