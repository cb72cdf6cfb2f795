pattern:
  title: patterns
  text: The small recipes that come back in many algorithms.

pattern/elements:
  title: going through a collection
  text: Ways to draw one result from the elements of a collection.

pattern/elements/accumulate:
  title: accumulator
  text: A result is built up, one element at a time.
  example: |-
    total = 0
    for price in prices:
        total += price

pattern/elements/accumulate/all:
  title: accumulating every item
  text: Each element goes into the result, with no condition.
  example: |-
    total = 0
    for price in prices:
        total += price

pattern/elements/accumulate/some:
  title: accumulating some items
  text: Only the elements that pass a test go into the result.
  example: |-
    gains = 0
    for amount in amounts:
        if amount > 0:
            gains += amount

pattern/elements/accumulate/some/comprehension:
  title: filter in a comprehension
  text: An `if` in a comprehension keeps only some elements.
  example: |-
    gains = [x for x in amounts if x > 0]

pattern/elements/accumulate/summation:
  title: running total
  text: Starts from 0 and adds each element.
  example: |-
    total = 0
    for price in prices:
        total += price

pattern/elements/accumulate/summation/comprehension:
  title: sum of a comprehension
  text: "`sum` adds up the values of a comprehension."
  example: |-
    letters = sum(len(word) for word in words)

pattern/elements/accumulate/frequencies:
  title: table of frequencies
  text: Counts how many times each value occurs.
  example: |-
    seen = {}
    for word in words:
        seen[word] = seen.get(word, 0) + 1

pattern/elements/accumulate/substraction:
  title: repeated subtraction
  text: Takes each element from a running amount.
  example: |-
    for price in prices:
        budget -= price

pattern/elements/accumulate/product:
  title: running product
  text: Starts from 1 and multiplies by each element.
  example: |-
    volume = 1
    for side in sides:
        volume *= side

pattern/elements/accumulate/product/comprehension:
  title: product of a comprehension
  text: "`math.prod` multiplies the values of a comprehension."
  example: |-
    from math import prod
    growth = prod(1 + rate for rate in rates)

pattern/elements/accumulate/count:
  title: counting items
  text: A counter goes up by one for each element.
  example: |-
    count = 0
    for line in file:
        count += 1

pattern/elements/accumulate/count/comprehension:
  title: counting with a comprehension
  text: Adds up a 1 for each element, or takes the length of a comprehension.
  example: |-
    count = sum(1 for line in file)

pattern/elements/accumulate/count/some:
  title: counting items that pass a test
  text: A counter goes up for each element that passes a test.
  example: |-
    passed = 0
    for mark in marks:
        if mark >= 10:
            passed += 1

pattern/elements/accumulate/count/some/comprehension:
  title: counting some items with a comprehension
  text: A comprehension counts the elements that pass a test.
  example: |-
    passed = sum(1 for mark in marks if mark >= 10)

pattern/elements/accumulate/into_list:
  title: building a list
  text: Starts from an empty list and appends to it.
  example: |-
    lengths = []
    for word in words:
        lengths.append(len(word))

pattern/elements/accumulate/into_list/extension:
  title: building a list with extend
  text: Each turn adds several items to the list at once.
  example: |-
    cells = []
    for row in grid:
        cells.extend(row)

pattern/elements/accumulate/into_list/comprehension:
  title: building a list with a comprehension
  text: One expression replaces the empty list, the loop and the `append`.
  example: |-
    lengths = [len(word) for word in words]

pattern/elements/accumulate/into_set:
  title: building a set
  text: Starts from an empty set and adds to it.
  example: |-
    initials = set()
    for word in words:
        initials.add(word[0])

pattern/elements/accumulate/into_set/comprehension:
  title: building a set with a comprehension
  text: One expression gathers the distinct values.
  example: |-
    initials = {word[0] for word in words}

pattern/elements/accumulate/into_set/union:
  title: union of many sets
  text: Each turn makes a larger set out of the last one.
  example: |-
    letters = set()
    for word in words:
        letters = letters.union(word)

pattern/elements/accumulate/into_set/update:
  title: building a set with update
  text: Each turn adds all the items of a collection to the same set.
  example: |-
    letters = set()
    for word in words:
        letters.update(word)

pattern/elements/accumulate/into_set/intersection:
  title: intersection of many sets
  text: Each turn keeps only what is common so far.
  example: |-
    for word in words:
        shared = shared.intersection(word)

pattern/elements/accumulate/into_dictionary:
  title: building a dictionary
  text: Each element gives an entry of a dictionary.
  example: |-
    lengths = {}
    for word in words:
        lengths[word] = len(word)

pattern/elements/accumulate/into_dictionary/comprehension:
  title: building a dictionary with a comprehension
  text: One expression gives a key and a value for each element.
  example: |-
    lengths = {word: len(word) for word in words}

pattern/elements/accumulate/into_string:
  title: building a string
  text: Each element gives a piece of a text.
  example: |-
    initials = ""
    for word in words:
        initials += word[0]

pattern/elements/accumulate/into_string/comprehension:
  title: building a string with join
  text: "`join` glues together the strings of a comprehension."
  example: |-
    acronym = "".join(word[0] for word in words)

pattern/elements/accumulate/find:
  title: search through all items
  text: A search that must see every element before it can answer.

pattern/elements/accumulate/find/best:
  title: finding the largest or smallest
  text: Keeps the best element so far, and replaces it whenever a better one comes.
  example: |-
    record = 0
    for jump in jumps:
        if jump > record:
            record = jump

pattern/elements/accumulate/find/best/index:
  title: index of the largest or smallest
  text: Keeps the position of the best element too.
  example: |-
    for i, jump in enumerate(jumps):
        if jump > record:
            record = jump
            winner = i

pattern/elements/accumulate/find/best/max:
  title: running maximum
  text: "`max` keeps the largest value met so far."
  example: |-
    record = 0
    for jump in jumps:
        record = max(record, jump)

pattern/elements/accumulate/find/best/max/comprehension:
  title: maximum of a comprehension
  text: "`max` picks the largest value of a comprehension."
  example: |-
    width = max(len(word) for word in words)

pattern/elements/accumulate/find/best/min:
  title: running minimum
  text: "`min` keeps the smallest value met so far."
  example: |-
    for lap in laps:
        record = min(record, lap)

pattern/elements/accumulate/find/best/min/comprehension:
  title: minimum of a comprehension
  text: "`min` picks the smallest value of a comprehension."
  example: |-
    gap = min(abs(x - goal) for x in shots)

pattern/elements/find:
  title: linear search
  text: A search that ends as soon as it has an answer.

pattern/elements/find/first_good:
  title: finding the first match
  text: Returns the first element that passes a test.
  example: |-
    def first_loss(amounts):
        for amount in amounts:
            if amount < 0:
                return amount

pattern/elements/find/first_good/index:
  title: index of the first match
  text: Returns the position of the first element that passes a test.
  example: |-
    def locate(names, wanted):
        for i, name in enumerate(names):
            if name == wanted:
                return i

pattern/elements/find/first_good/comprehension:
  title: first match with next()
  text: "`next` takes the first element that passes the test, and computes no other."
  example: |-
    loss = next(x for x in amounts if x < 0)

pattern/elements/satisfy:
  title: testing a collection
  text: Asks whether all the elements, or at least one, pass a test.

pattern/elements/satisfy/all:
  title: checking that all items pass
  text: One counterexample is enough to answer no.
  example: |-
    def all_passed(marks):
        for mark in marks:
            if mark < 10:
                return False
        return True

pattern/elements/satisfy/all/comprehension:
  title: all() of a comprehension
  text: "`all` tells whether a condition holds for every element."
  example: |-
    passed = all(mark >= 10 for mark in marks)

pattern/elements/satisfy/all/flag:
  title: checking all items with a flag
  text: A boolean variable remembers whether a counterexample was met.
  example: |-
    passed = True
    for mark in marks:
        if mark < 10:
            passed = False

pattern/elements/satisfy/some:
  title: checking that some item passes
  text: One example is enough to answer yes.
  example: |-
    def has_loss(amounts):
        for amount in amounts:
            if amount < 0:
                return True
        return False

pattern/elements/satisfy/some/comprehension:
  title: any() of a comprehension
  text: "`any` tells whether a condition holds for at least one element."
  example: |-
    lost = any(x < 0 for x in amounts)

pattern/elements/satisfy/some/flag:
  title: looking for an item with a flag
  text: A boolean variable remembers whether an example was met.
  example: |-
    lost = False
    for amount in amounts:
        if amount < 0:
            lost = True

pattern/elements/characters:
  title: walking a string
  text: A loop takes the characters of a string one by one.
  example: |-
    for letter in input():
        print(letter)

pattern/states:
  title: repeating until a goal is reached
  text: A `while` loop makes a value evolve until it reaches a goal.

pattern/states/accumulate:
  title: accumulator in a while loop
  text: A result is built up as a value evolves.

pattern/states/accumulate/count:
  title: counting steps
  text: A counter tells how many turns a `while` loop took.
  example: |-
    years = 0
    while savings < goal:
        savings *= 1.03
        years += 1

pattern/states/accumulate/count/some:
  title: counting some steps
  text: A counter goes up at the turns of a `while` loop that pass a test.
  example: |-
    ones = 0
    while n > 0:
        if n % 2 == 1:
            ones += 1
        n //= 2

pattern/inputs:
  title: input loops
  text: A loop reads values until one of them tells it to stop.

pattern/inputs/sentinel:
  title: sentinel loop
  text: Reads values until an agreed one, such as `"quit"` or 0, says to stop.
  example: |-
    while True:
        word = input()
        if word == "quit":
            break
        print(word.upper())

pattern/inputs/accumulate:
  title: accumulating inputs
  text: Combines the values that are read, up to a sentinel.
  example: |-
    def bill():
        total = 0
        while True:
            price = int(input())
            if price == 0:
                return total
            total += price

pattern/inputs/accumulate/count:
  title: counting inputs
  text: Counts the values that are read, up to a sentinel.
  example: |-
    def attempts(secret):
        misses = 0
        while True:
            guess = input()
            if guess == secret:
                return misses
            misses += 1

pattern/inputs/find:
  title: waiting for an input
  text: Reads values until the right one comes.

pattern/inputs/find/first_good:
  title: input validation
  text: Asks again and again, until the answer is acceptable.
  example: |-
    def ask_age():
        while True:
            age = int(input())
            if age >= 0:
                return age

pattern/file:
  title: files
  text: Keeps data outside the program, in a file.

pattern/file/read:
  title: reading a file
  text: Opens a file to get what it holds.
  example: |-
    with open("poem.txt") as file:
        text = file.read()

pattern/file/read/lines:
  title: reading a file line by line
  text: A loop takes the lines of a file one by one.
  example: |-
    with open("poem.txt") as poem:
        for line in poem:
            print(line)

pattern/file/write:
  title: writing a file
  text: Creates a file, or replaces what it holds.
  example: |-
    with open("poem.txt", "w") as file:
        file.write("Roses are red")

pattern/file/append:
  title: appending to a file
  text: Writes at the end of a file, and keeps what is there.
  example: |-
    with open("diary.txt", "a") as file:
        file.write("Rain again")

pattern/algorithm:
  title: classic algorithms
  text: The algorithms that a first course teaches by name.

pattern/algorithm/binary_search:
  title: binary search
  text: Looks at the middle of an interval, and goes on in one half only.
  example: |-
    low, high = 0, len(names)
    while low < high:
        middle = (low + high) // 2
        if names[middle] < wanted:
            low = middle + 1
        else:
            high = middle

pattern/algorithm/euclid:
  title: Euclid's algorithm
  text: Finds the greatest common divisor of two numbers, by remainders or by subtractions.
  example: |-
    while b != 0:
        a, b = b, a % b

pattern/algorithm/sort:
  title: sorting algorithms
  text: Puts a list in order by moving its items, without `sort` or `sorted`.

pattern/algorithm/sort/bubble:
  title: bubble sort
  text: Swaps the neighbours that are in the wrong order, pass after pass.
  example: |-
    for end in range(len(cards) - 1, 0, -1):
        for i in range(end):
            if cards[i] > cards[i + 1]:
                cards[i], cards[i + 1] = cards[i + 1], cards[i]

pattern/algorithm/sort/insertion:
  title: insertion sort
  text: Slides each item back to its place among those before it.
  example: |-
    for i in range(1, len(cards)):
        card = cards[i]
        while i > 0 and cards[i - 1] > card:
            cards[i] = cards[i - 1]
            i -= 1
        cards[i] = card

pattern/algorithm/sort/selection:
  title: selection sort
  text: Finds the smallest item that is left, and swaps it into place.
  example: |-
    for i in range(len(cards)):
        least = i
        for j in range(i + 1, len(cards)):
            if cards[j] < cards[least]:
                least = j
        cards[i], cards[least] = cards[least], cards[i]

pattern/expression:
  title: common formulas
  text: Expressions that are worth knowing by heart.

pattern/expression/mean:
  title: mean
  text: The sum of some values, divided by their number.
  example: |-
    average = sum(marks) / len(marks)

pattern/expression/mid_value:
  title: midpoint
  text: The point halfway between two bounds, as in a binary search.
  example: |-
    middle = low + (high - low) // 2

pattern/expression/clamp:
  title: keeping a value within bounds
  text: Brings a value back between two bounds.

pattern/expression/clamp/min_max:
  title: bounds with min and max
  text: "`max` enforces the lower bound, and `min` the upper one."
  example: |-
    volume = max(0, min(volume, 100))

pattern/expression/clamp/ternary:
  title: bounds with conditional expressions
  text: Two conditional expressions test one bound each.
  example: |-
    level = low if x < low else high if x > high else x
