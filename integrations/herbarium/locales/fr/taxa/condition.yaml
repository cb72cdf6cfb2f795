taxa:
  condition:
    title: conditions
    text: Les comparaisons et les tests, dont le résultat est vrai ou faux.
  condition/equality:
    title: égal à (==)
    text: "`==` indique si deux valeurs sont égales."
  condition/equality/not:
    title: différent de (!=)
    text: "`!=` indique si deux valeurs diffèrent."
  condition/equality/chained:
    title: égalités enchaînées
    text: Plusieurs `==` à la suite testent que toutes les valeurs sont égales.
  condition/equality/chained/{count}:
    title: "{count} égalités enchaînées"
    text: Une comparaison compte {count} signes `==` à la suite.
  condition/inequality:
    title: inférieur, supérieur
    text: "`<`, `<=`, `>` ou `>=` indique laquelle de deux valeurs vient en premier."
  condition/inequality/chained:
    title: encadrement
    text: Plusieurs comparaisons d’ordre à la suite, comme en mathématiques.
  condition/inequality/chained/{count}:
    title: "{count} comparaisons enchaînées"
    text: Une comparaison compte {count} signes d’ordre à la suite.
  condition/identity:
    title: test avec is
    text: "`is` indique si deux expressions sont un seul et même objet. C’est ainsi qu’on teste `None`."
  condition/identity/not:
    title: test avec is not
    text: "`is not` indique si deux expressions sont des objets distincts."
  condition/belonging:
    title: test d’appartenance (in)
    text: "`in` indique si une collection contient une valeur."
  condition/belonging/not:
    title: test avec not in
    text: "`not in` indique si une valeur est absente d’une collection."
  condition/divisibility:
    title: test de divisibilité
    text: Compare un reste, pour savoir si un nombre en divise un autre.
  condition/divisibility/parity:
    title: pair ou impair
    text: Distingue pair et impair par le reste de la division par 2.
