taxa:
  subscript:
    title: indices et tranches
    text: Les crochets donnent accès à l’intérieur d’une collection.
  subscript/index:
    title: accès par indice
    text: "`elements[i]` donne un élément d’après sa position. Le premier est en position 0."
  subscript/index/key:
    title: accès par clé
    text: Atteint une valeur d’un dictionnaire par sa clé, et non par une position.
  subscript/index/arithmetic:
    title: indice calculé
    text: La position résulte d’une opération, souvent pour atteindre un voisin.
  subscript/index/backwards:
    title: indice depuis la fin
    text: Compte la position depuis la fin, par un indice négatif ou à partir de la longueur.
  subscript/index/backwards/last:
    title: dernier élément
    text: L’indice `-1` est la dernière position, quelle que soit la longueur.
  subscript/index/shape:
    title: indices imbriqués
    text: Plusieurs paires de crochets à la suite donnent accès à un tableau.
  subscript/index/shape/{count}:
    title: accès en {count} dimension{s}
    text: Un élément est atteint par {count} paire{s} de crochets à la suite.
  subscript/slice:
    title: tranche
    text: "`[debut:fin:pas]` copie une partie d’une séquence."
  subscript/slice/start:
    title: tranche avec un début
    text: La tranche laisse de côté les premiers éléments.
  subscript/slice/stop:
    title: tranche avec une fin
    text: La tranche s’arrête juste avant une position donnée.
  subscript/slice/step:
    title: tranche avec un pas
    text: La tranche prend un élément de loin en loin.
  subscript/slice/step/backwards:
    title: tranche à rebours
    text: Un pas négatif lit la séquence depuis la fin.
  subscript/slice/copy:
    title: copie par tranche
    text: "`[:]` copie toute une séquence."
