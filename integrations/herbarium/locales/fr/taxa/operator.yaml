taxa:
  operator:
    title: opérateurs
    text: Les signes et mots-clés qui fabriquent une valeur à partir d’autres.
  operator/arithmetic:
    title: arithmétique
    text: Les opérateurs sur les nombres.
  operator/arithmetic/addition:
    title: addition
    text: "`+` additionne deux nombres."
  operator/arithmetic/substraction:
    title: soustraction
    text: "`-` retranche un nombre d’un autre."
  operator/arithmetic/multiplication:
    title: multiplication
    text: "`*` multiplie deux nombres."
  operator/arithmetic/division:
    title: division
    text: "`/` divise, et donne un flottant même entre entiers."
  operator/arithmetic/integer_division:
    title: division entière (//)
    text: "`//` divise et arrondit par défaut."
  operator/arithmetic/modulo:
    title: reste (%)
    text: "`%` donne le reste d’une division entière."
  operator/arithmetic/power:
    title: puissance (**)
    text: "`**` élève un nombre à une puissance."
  operator/arithmetic/minus:
    title: signe moins
    text: Un `-` devant une expression en change le signe.
  operator/arithmetic/plus:
    title: signe plus
    text: Un `+` devant un nombre le laisse tel quel.
  operator/boolean:
    title: opérateurs logiques
    text: "`and`, `or` et `not` combinent des conditions."
  operator/boolean/and:
    title: opérateur and
    text: Vrai quand les deux conditions le sont.
  operator/boolean/or:
    title: opérateur or
    text: Vrai quand au moins une condition l’est.
  operator/boolean/not:
    title: opérateur not
    text: Change le vrai en faux, et le faux en vrai.
  operator/boolean/short_circuit:
    title: évaluation paresseuse
    text: Le code compte sur le fait que l’opérande de droite est ignoré quand celui de gauche suffit.
  operator/boolean/and/short_circuit:
    title: and paresseux
    text: L’opérande de droite échouerait si celui de gauche était faux, mais il n’est alors pas évalué.
  operator/boolean/or/short_circuit:
    title: or paresseux
    text: L’opérande de droite échouerait si celui de gauche était vrai, mais il n’est alors pas évalué.
  operator/ternary:
    title: expression conditionnelle
    text: "`a if condition else b` choisit entre deux valeurs."
  operator/bitwise:
    title: opérateurs bit à bit
    text: Ils agissent sur les chiffres binaires des entiers.
  operator/bitwise/and:
    title: et bit à bit
    text: "`&` garde les bits à 1 dans les deux opérandes."
  operator/bitwise/or:
    title: ou bit à bit
    text: "`|` garde les bits à 1 dans l’un ou l’autre opérande."
  operator/bitwise/xor:
    title: ou exclusif
    text: "`^` garde les bits où les opérandes diffèrent."
  operator/bitwise/complement:
    title: complément bit à bit
    text: "`~` inverse tous les bits."
  operator/bitwise/shift:
    title: décalages de bits
    text: Déplacer tous les bits d’un entier.
  operator/bitwise/shift/left:
    title: décalage à gauche
    text: "`<<` multiplie par une puissance de deux."
  operator/bitwise/shift/right:
    title: décalage à droite
    text: "`>>` divise par une puissance de deux."
  operator/matrix:
    title: opérateurs matriciels
    text: Les opérateurs destinés aux bibliothèques d’algèbre linéaire.
  operator/matrix/multiplication:
    title: produit matriciel
    text: "`@` multiplie deux matrices."
  operator/string:
    title: opérateurs sur les chaînes
    text: "`+`, `*` et `%` appliqués à du texte."
  operator/string/concatenation:
    title: concaténation de chaînes
    text: "`+` met deux chaînes bout à bout."
  operator/string/replication:
    title: répétition d’une chaîne
    text: "`*` répète une chaîne."
  operator/string/format:
    title: formatage par %
    text: "`%` remplit les trous d’une chaîne, à la manière d’avant les f-strings."
  operator/set:
    title: opérateurs sur les ensembles
    text: "`&`, `|`, `-` et `^` appliqués à des ensembles."
  operator/set/intersection:
    title: intersection avec &
    text: "`&` garde les éléments communs à deux ensembles."
  operator/set/union:
    title: réunion avec |
    text: "`|` rassemble les éléments de deux ensembles."
  operator/set/difference:
    title: différence avec -
    text: "`-` garde les éléments du premier ensemble qui manquent au second."
  operator/set/symmetric_difference:
    title: différence symétrique avec ^
    text: "`^` garde les éléments qui ne sont que dans un des deux ensembles."
  operator/dictionary:
    title: opérateurs sur les dictionnaires
    text: "`|` appliqué à des dictionnaires."
  operator/dictionary/merge:
    title: fusion de dictionnaires
    text: "`|` fait un seul dictionnaire de deux. Pour une clé commune, le second l’emporte."
  operator/list:
    title: opérateurs sur les listes
    text: "`+` et `*` appliqués à des listes."
  operator/list/concatenation:
    title: concaténation de listes
    text: "`+` fabrique une liste avec les éléments de deux autres."
  operator/list/replication:
    title: répétition d’une liste
    text: "`*` répète les éléments d’une liste, souvent pour lui donner sa taille initiale."
  operator/tuple:
    title: opérateurs sur les tuples
    text: "`+` et `*` appliqués à des tuples."
  operator/tuple/concatenation:
    title: concaténation de tuples
    text: "`+` fabrique un tuple avec les éléments de deux autres."
  operator/tuple/replication:
    title: répétition d’un tuple
    text: "`*` répète les éléments d’un tuple."
  operator/bytes:
    title: opérateurs sur les octets
    text: "`+`, `*` et `%` appliqués à des octets."
  operator/bytes/concatenation:
    title: concaténation d’octets
    text: "`+` met deux suites d’octets bout à bout."
  operator/bytes/replication:
    title: répétition d’octets
    text: "`*` répète une suite d’octets."
  operator/bytes/format:
    title: formatage d’octets
    text: "`%` remplit les trous d’une suite d’octets."
  operator/unpacking:
    title: déballage avec une étoile
    text: Une étoile insère tous les éléments d’une collection dans celle que l’on écrit.
  operator/unpacking/iterable:
    title: déballage d’un itérable
    text: "`*items` insère chaque élément dans une liste, un tuple ou un ensemble."
  operator/unpacking/mapping:
    title: déballage d’un dictionnaire
    text: "`**entrees` insère chaque entrée dans un autre dictionnaire."
