flow:
  title: control flow
  text: "What decides which statement runs next: branches, loops and exceptions."

flow/conditional:
  title: if statement
  text: "`if` runs a block only when a condition holds."
  example: |-
    if age >= 18:
        print("adult")
    else:
        print("minor")

flow/conditional/no_else:
  title: if without else
  text: When the condition fails, nothing is done.
  example: |-
    if stock == 0:
        print("Sold out")

flow/conditional/else:
  title: if with else
  text: The block that runs when the condition fails.
  example: |-
    if mark >= 10:
        print("pass")
    else:
        print("fail")

flow/conditional/else/if:
  title: if with elif
  text: A further condition, tried only when those above have failed.
  example: |-
    if n > 0:
        print("positive")
    elif n < 0:
        print("negative")

flow/conditional/guard:
  title: if with an early return
  text: A function first gets a special case out of the way, and returns.
  example: |-
    def mean(marks):
        if not marks:
            return 0
        total = sum(marks)
        return total / len(marks)

flow/conditional/nested:
  title: nested ifs
  text: An `if` stands inside another.
  example: |-
    if sunny:
        if warm:
            print("Beach")

flow/conditional/nested/{count}:
  title: if inside {count} other{s}
  text: An `if` has {count} conditional{s} around it.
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
  title: match statement
  text: "`match` compares a value with patterns, and runs the first `case` that fits."
  example: |-
    match answer:
        case "yes":
            print("Good")
        case _:
            print("Pity")

flow/match/guard:
  title: case with an if
  text: An `if` after a pattern adds a condition to a `case`.
  example: |-
    match dice:
        case [a, b] if a == b:
            print("Double")

flow/match/pattern:
  title: case patterns
  text: The shapes that a `case` can look for.

flow/match/pattern/literal:
  title: literal pattern
  text: Fits one number, string, boolean or `None`.
  example: |-
    match status:
        case 404:
            print("Not found")

flow/match/pattern/value:
  title: value pattern
  text: Fits the value of a dotted name, such as a member of an enumeration.
  example: |-
    match light:
        case Colour.RED:
            print("Stop")

flow/match/pattern/capture:
  title: capture pattern
  text: A plain name fits anything, and takes its value.
  example: |-
    match command:
        case ["go", direction]:
            print(direction)

flow/match/pattern/wildcard:
  title: wildcard pattern
  text: "`_` fits anything, and keeps nothing."
  example: |-
    match key:
        case "q":
            print("Bye")
        case _:
            print("Unknown key")

flow/match/pattern/sequence:
  title: sequence pattern
  text: Fits a list or a tuple, item by item.
  example: |-
    match point:
        case [0, 0]:
            print("Origin")

flow/match/pattern/star:
  title: star pattern
  text: "`*rest` takes the remaining items of a sequence."
  example: |-
    match words:
        case [verb, *objects]:
            print(verb, objects)

flow/match/pattern/mapping:
  title: mapping pattern
  text: Fits a dictionary that has some given keys.
  example: |-
    match pupil:
        case {"name": name}:
            print(name)

flow/match/pattern/class:
  title: class pattern
  text: Fits an instance of a class, and may look at its attributes.
  example: |-
    match shape:
        case Circle(radius=r):
            print(r)

flow/match/pattern/or:
  title: alternative patterns
  text: "`|` lets one `case` accept several patterns."
  example: |-
    match answer:
        case "y" | "yes":
            print("Good")

flow/match/pattern/as:
  title: named pattern
  text: "`as` gives a name to what a pattern has matched."
  example: |-
    match move:
        case ("up" | "down") as direction:
            print(direction)

flow/loop:
  title: loops
  text: Running the same block several times.

flow/loop/for:
  title: for loop
  text: Runs a block once for each value of an iterable.
  example: |-
    for colour in ["red", "green"]:
        print(colour)

flow/loop/for/elements:
  title: for loop over items
  text: The variable takes each element of a collection in turn, with no index.
  example: |-
    for letter in word:
        print(letter)

flow/loop/for/indexes:
  title: for loop over indexes
  text: "`range(len(…))` gives the positions in a sequence."
  example: |-
    for i in range(len(marks)):
        marks[i] += 1

flow/loop/for/indexes_and_elements:
  title: for loop with enumerate
  text: "`enumerate` gives each element together with its position."
  example: |-
    for rank, name in enumerate(names):
        print(rank, name)

flow/loop/for/arithmetic:
  title: for loop over a range
  text: "`range(n)` counts from 0 up to `n`, which is left out."
  example: |-
    for i in range(5):
        print(i)

flow/loop/for/arithmetic/start:
  title: range with a start
  text: "`range(start, stop)` counts from another number than 0."
  example: |-
    for day in range(1, 8):
        print(day)

flow/loop/for/arithmetic/start/step:
  title: range with a step
  text: "`range(start, stop, step)` counts in strides."
  example: |-
    for odd in range(1, 10, 2):
        print(odd)

flow/loop/for/arithmetic/start/step/backwards:
  title: range that counts down
  text: A negative step counts backwards.
  example: |-
    for second in range(10, 0, -1):
        print(second)

flow/loop/for/throwaway:
  title: repeating n times
  text: The variable is named `_`, because only the number of turns matters.
  example: |-
    for _ in range(3):
        print("Hip")

flow/loop/for/nested:
  title: nested for loops
  text: A `for` inside another runs in full at each outer turn.
  example: |-
    for row in grid:
        for cell in row:
            print(cell)

flow/loop/for/nested/{count}:
  title: for loop inside {count} other{s}
  text: A `for` has {count} `for` loop{s} around it.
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
  title: nested loops over the same range
  text: Both loops run over the same values, and so meet every pair.
  example: |-
    for i in range(n):
        for j in range(n):
            print(i * j)

flow/loop/for/nested/triangular:
  title: inner loop that depends on the outer one
  text: The inner range depends on the outer variable, so that each pair is met once.
  example: |-
    for i in range(n):
        for j in range(i):
            print(i, j)

flow/loop/for/async:
  title: async for loop
  text: "`async for` waits for each value of an asynchronous source."
  example: |-
    async def show(feed):
        async for message in feed:
            print(message)

flow/loop/for/async/comprehension:
  title: asynchronous comprehension
  text: A comprehension draws its values from an asynchronous source.
  example: |-
    async def read(feed):
        return [message async for message in feed]

flow/loop/while:
  title: while loop
  text: Repeats a block as long as a condition holds.
  example: |-
    while n > 1:
        n //= 2

flow/loop/while/infinite:
  title: while True loop
  text: "`while True` goes on until something inside the loop leaves it."
  example: |-
    while True:
        if input() == "stop":
            break

flow/loop/nested:
  title: nested loops
  text: A `for` or a `while` inside another loop runs in full at each outer turn.
  example: |-
    while lives > 0:
        for alien in fleet:
            alien.move()

flow/loop/continue:
  title: continue
  text: Skips the rest of the block, and goes to the next turn.
  example: |-
    for line in lines:
        if not line:
            continue
        print(line)

flow/loop/exit:
  title: how a loop ends
  text: A loop either runs its course or is left early.

flow/loop/exit/late:
  title: loop without break
  text: Nothing in the loop leaves it early.
  example: |-
    for name in names:
        print(name)

flow/loop/exit/early:
  title: leaving a loop early
  text: The loop can be left before its last turn.

flow/loop/exit/early/break:
  title: leaving a loop with break
  text: "`break` leaves the loop, and the program goes on after it."
  example: |-
    for word in words:
        if word == "end":
            break
        print(word)

flow/loop/exit/early/break/else:
  title: else clause of a loop
  text: The `else` of a loop runs only if no `break` has occurred.
  example: |-
    for key in keys:
        if key == lock:
            break
    else:
        print("No key fits")

flow/loop/exit/early/return:
  title: leaving a loop with return
  text: "`return` leaves both the loop and its function."
  example: |-
    def first_long(words):
        for word in words:
            if len(word) > 9:
                return word

flow/loop/exit/early/raise:
  title: leaving a loop with raise
  text: An exception interrupts the loop.
  example: |-
    for mark in marks:
        if mark < 0:
            raise ValueError(mark)

flow/exception:
  title: exceptions
  text: Signalling an error, and recovering from one.

flow/exception/catch:
  title: try and except
  text: "`try` runs a block, and `except` takes over if it fails."
  example: |-
    try:
        age = int(input())
    except ValueError:
        print("Not a number")

flow/exception/catch/{exception}:
  title: catching {exception}
  text: An `except` clause handles `{exception}`.
  example: |-
    try:
        work()
    except {exception}:
        print("It did not work")

flow/exception/catch/any:
  title: except that catches everything
  text: An `except` with no class catches everything, mistakes and Ctrl+C included.
  example: |-
    try:
        work()
    except:
        print("Something failed")

flow/exception/catch/group:
  title: catching part of an exception group
  text: "`except*` handles the exceptions of one class among several raised together."
  example: |-
    try:
        run_all(tasks)
    except* TimeoutError:
        print("Some were too slow")

flow/exception/else:
  title: else clause of a try
  text: The block that runs only if the `try` has raised nothing.
  example: |-
    try:
        age = int(text)
    except ValueError:
        print("Not a number")
    else:
        print(age + 1)

flow/exception/finally:
  title: finally clause
  text: The block that runs whatever happens, to clean up.
  example: |-
    try:
        bake()
    finally:
        print("Oven off")

flow/exception/raise:
  title: raising an exception
  text: "`raise` stops the normal course of a program to signal an error."
  example: |-
    if age < 0:
        raise ValueError("negative age")

flow/exception/raise/{exception}:
  title: raising {exception}
  text: A `raise` statement signals `{exception}`.
  example: |-
    if failed:
        raise {exception}

flow/exception/raise/again:
  title: re-raising an exception
  text: A bare `raise` passes on the exception that is being handled.
  example: |-
    try:
        save()
    except OSError:
        print("Not saved")
        raise

flow/exception/raise/chained:
  title: raise … from
  text: "`raise … from …` records which exception led to this one."
  example: |-
    try:
        price = prices[name]
    except KeyError as error:
        raise ValueError(name) from error

flow/assertion:
  title: assert statement
  text: "`assert` states what must be true, and stops the program if it is not."
  example: |-
    assert len("rose") == 4

flow/context_manager:
  title: with statement
  text: "`with` takes a resource, such as a file, and releases it whatever happens in the block."
  example: |-
    with open("poem.txt") as file:
        print(file.read())

flow/context_manager/async:
  title: async with statement
  text: "`async with` may wait while it takes and releases its resource."
  example: |-
    async def save(lock):
        async with lock:
            print("Saving")

flow/await:
  title: await
  text: Pauses a coroutine until a result is ready.
  example: |-
    import asyncio

    async def nap():
        await asyncio.sleep(1)

flow/no_operation:
  title: pass statement
  text: "`pass` or `...` fills a block that has nothing to do."
  example: |-
    def later():
        pass
