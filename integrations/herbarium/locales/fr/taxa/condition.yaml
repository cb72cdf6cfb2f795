taxa:
  condition:
    title: conditions
    text: Les comparaisons et les tests, dont le résultat est vrai ou faux.
  condition/equality:
    title: test d’égalité
    text: "`==` indique si deux valeurs sont égales."
  condition/equality/not:
    title: test de différence
    text: "`!=` indique si deux valeurs diffèrent."
  condition/equality/chained:
    title: égalités enchaînées
    text: Plusieurs `==` à la suite testent que toutes les valeurs sont égales.
  condition/equality/chained/{count}:
    title: "{count} égalités enchaînées"
    text: Une comparaison compte {count} signes `==` à la suite.
  condition/inequality:
    title: comparaison d’ordre
    text: "`<`, `<=`, `>` ou `>=` indique laquelle de deux valeurs vient en premier."
  condition/inequality/chained:
    title: inégalités enchaînées
    text: Plusieurs comparaisons d’ordre à la suite, comme en mathématiques.
  condition/inequality/chained/{count}:
    title: "{count} inégalités enchaînées"
    text: Une comparaison compte {count} signes d’ordre à la suite.
  condition/identity:
    title: test d’identité
    text: "`is` indique si deux expressions sont un seul et même objet. C’est ainsi qu’on teste `None`."
  condition/identity/not:
    title: test de non-identité
    text: "`is not` indique si deux expressions sont des objets distincts."
  condition/belonging:
    title: test d’appartenance
    text: "`in` indique si une collection contient une valeur."
  condition/belonging/not:
    title: test de non-appartenance
    text: "`not in` indique si une valeur est absente d’une collection."
  condition/divisibility:
    title: test de divisibilité
    text: Compare un reste, pour savoir si un nombre en divise un autre.
  condition/divisibility/parity:
    title: test de parité
    text: Distingue pair et impair par le reste de la division par 2.
