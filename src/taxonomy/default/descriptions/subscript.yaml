subscript:
  title: indexes and slices
  text: Square brackets reach into a collection.

subscript/index:
  title: access by index
  text: "`items[i]` gets one item by its position. The first is at position 0."
  example: |-
    initial = name[0]

subscript/index/key:
  title: access by key
  text: Reaches a value of a dictionary by its key, not by a position.
  example: |-
    ages = {"Ada": 36}
    print(ages["Ada"])

subscript/index/arithmetic:
  title: computed index
  text: The position is the result of an operation, often to reach a neighbour.
  example: |-
    rise = heights[i + 1] - heights[i]

subscript/index/backwards:
  title: index from the end
  text: Counts the position from the end, with a negative index or from the length.
  example: |-
    tens = digits[-2]

subscript/index/backwards/last:
  title: last item
  text: The index `-1` is the last position, whatever the length.
  example: |-
    top = stack[-1]

subscript/index/shape:
  title: nested indexes
  text: Several pairs of brackets in a row reach into a table.
  example: |-
    cell = grid[row][column]

subscript/index/shape/{count}:
  title: access in {count} dimension{s}
  text: An item is reached through {count} pair{s} of brackets in a row.
  examples:
    "2": |-
      print(grid[i][j])
    "3": |-
      print(cube[i][j][k])

subscript/slice:
  title: slice
  text: "`[start:stop:step]` copies a part of a sequence."

subscript/slice/start:
  title: slice with a start
  text: The slice leaves out the first items.
  example: |-
    rest = word[1:]

subscript/slice/stop:
  title: slice with a stop
  text: The slice ends just before a given position.
  example: |-
    podium = ranking[:3]

subscript/slice/step:
  title: slice with a step
  text: The slice takes one item in every few.
  example: |-
    every_other = seats[::2]

subscript/slice/step/backwards:
  title: backward slice
  text: A negative step reads the sequence from its end.
  example: |-
    mirror = word[::-1]

subscript/slice/copy:
  title: copy by slice
  text: "`[:]` copies a whole sequence."
  example: |-
    backup = cards[:]
