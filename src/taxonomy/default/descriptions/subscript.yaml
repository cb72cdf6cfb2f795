subscript:
  title:
    en: subscripts
    fr: accès par crochets
  text:
    en: Square brackets reach into a collection.
    fr: Les crochets donnent accès à l’intérieur d’une collection.

subscript/index:
  title:
    en: access by index or key
    fr: accès par indice ou par clé
  text:
    en: Gets one item, by its position or its key.
    fr: Obtient un élément, par sa position ou sa clé.
  example: |-
    initial = name[0]

subscript/index/arithmetic:
  title:
    en: computed index
    fr: indice calculé
  text:
    en: The position is the result of an operation, often to reach a neighbour.
    fr: La position résulte d’une opération, souvent pour atteindre un voisin.
  example: |-
    rise = heights[i + 1] - heights[i]

subscript/index/backwards:
  title:
    en: index from the end
    fr: indice depuis la fin
  text:
    en: Counts the position from the end, with a negative index or from the length.
    fr: Compte la position depuis la fin, par un indice négatif ou à partir de la longueur.
  example: |-
    tens = digits[-2]

subscript/index/backwards/last:
  title:
    en: last item
    fr: dernier élément
  text:
    en: The index `-1` is the last position, whatever the length.
    fr: L’indice `-1` est la dernière position, quelle que soit la longueur.
  example: |-
    top = stack[-1]

subscript/index/shape:
  title:
    en: nested indexes
    fr: indices imbriqués
  text:
    en: Several pairs of brackets in a row reach into a table.
    fr: Plusieurs paires de crochets à la suite donnent accès à un tableau.
  example: |-
    cell = grid[row][column]

subscript/index/shape/{count}:
  title:
    en: access in {count} dimension{s}
    fr: accès en {count} dimension{s}
  text:
    en: An item is reached through {count} pair{s} of brackets in a row.
    fr: Un élément est atteint par {count} paire{s} de crochets à la suite.
  examples:
    "2": |-
      print(grid[i][j])
    "3": |-
      print(cube[i][j][k])

subscript/slice:
  title:
    en: slice
    fr: tranche
  text:
    en: "`[start:stop:step]` copies a part of a sequence."
    fr: "`[debut:fin:pas]` copie une partie d’une séquence."

subscript/slice/start:
  title:
    en: slice with a start
    fr: tranche avec un début
  text:
    en: The slice leaves out the first items.
    fr: La tranche laisse de côté les premiers éléments.
  example: |-
    rest = word[1:]

subscript/slice/stop:
  title:
    en: slice with a stop
    fr: tranche avec une fin
  text:
    en: The slice ends just before a given position.
    fr: La tranche s’arrête juste avant une position donnée.
  example: |-
    podium = ranking[:3]

subscript/slice/step:
  title:
    en: slice with a step
    fr: tranche avec un pas
  text:
    en: The slice takes one item in every few.
    fr: La tranche prend un élément de loin en loin.
  example: |-
    every_other = seats[::2]

subscript/slice/step/backwards:
  title:
    en: backward slice
    fr: tranche à rebours
  text:
    en: A negative step reads the sequence from its end.
    fr: Un pas négatif lit la séquence depuis la fin.
  example: |-
    mirror = word[::-1]

subscript/slice/copy:
  title:
    en: copy by slice
    fr: copie par tranche
  text:
    en: "`[:]` copies a whole sequence."
    fr: "`[:]` copie toute une séquence."
  example: |-
    backup = cards[:]
