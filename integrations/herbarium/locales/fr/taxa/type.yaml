taxa:
  type:
    title: valeurs et types
    text: Les sortes de valeurs que manipule un programme.
  type/number:
    title: nombres
    text: Les entiers, les flottants et les complexes.
  type/number/integer:
    title: entier
    text: Un nombre entier, aussi grand que nécessaire.
  type/number/integer/literal:
    title: valeur entière
    text: Un nombre entier écrit dans le code.
  type/number/integer/literal/zero:
    title: zéro
    text: L’entier `0`, point de départ des comptages, des sommes et des indices.
  type/number/floating_point:
    title: nombre flottant
    text: Un nombre à virgule, stocké de façon approchée.
  type/number/floating_point/literal:
    title: nombre à virgule
    text: Un nombre écrit avec un point ou un exposant.
  type/number/floating_point/literal/zero:
    title: zéro flottant
    text: "`0.0`, un zéro de type flottant."
  type/number/complex:
    title: nombre complexe
    text: Un nombre formé d’une partie réelle et d’une partie imaginaire.
  type/number/complex/literal:
    title: nombre imaginaire
    text: Un nombre suivi de `j`.
  type/number/complex/literal/zero:
    title: zéro complexe
    text: "`0j`, un zéro de type complexe."
  type/number/magic:
    title: nombre magique
    text: Un nombre qui figure dans le code sans nom pour l’expliquer.
  type/boolean:
    title: booléen
    text: "Une valeur de vérité : `True` ou `False`."
  type/boolean/literal:
    title: True ou False
    text: "`True` ou `False`, écrit dans le code."
  type/boolean/literal/True:
    title: "True"
    text: La valeur d’une condition vraie.
  type/boolean/literal/False:
    title: "False"
    text: La valeur d’une condition fausse.
  type/null:
    title: absence de valeur (None)
    text: Le type de `None`.
  type/null/literal:
    title: None
    text: La valeur qui signifie « rien », ou « pas encore ».
  type/ellipsis:
    title: points de suspension
    text: Le type de `...`.
  type/ellipsis/literal:
    title: trois points (...)
    text: "`...` tient lieu de ce qui est omis : un corps à écrire, ou les autres axes d’un tableau."
  type/sequence:
    title: chaînes, listes et tuples
    text: "Les collections dont les éléments ont une position : chaînes, listes, tuples et octets."
  type/sequence/string:
    title: chaîne
    text: Un texte, vu comme une séquence non modifiable de caractères.
  type/sequence/string/literal:
    title: texte entre guillemets
    text: Un texte entre guillemets.
  type/sequence/string/literal/empty:
    title: chaîne vide
    text: '`""`, un texte sans aucun caractère.'
  type/sequence/string/literal/formatted:
    title: f-string
    text: Après un `f`, les expressions entre accolades sont remplacées par leur valeur.
  type/sequence/string/literal/formatted/specification:
    title: mise en forme dans une f-string
    text: Après deux-points, un champ fixe sa largeur, son alignement ou ses décimales.
  type/sequence/string/literal/formatted/conversion:
    title: "!r ou !s dans une f-string"
    text: "`!r`, `!s` ou `!a` choisit comment une valeur devient du texte."
  type/sequence/string/literal/template:
    title: t-string
    text: Après un `t`, le texte et ses champs restent séparés, pour qu’une fonction les assemble sans risque.
  type/sequence/string/literal/special:
    title: caractères spéciaux
    text: Une chaîne contient des séquences d’échappement ou des caractères hors ASCII.
  type/sequence/string/literal/special/{escape}:
    title: séquence d’échappement {escape}
    text: Une chaîne contient `{escape}`.
  type/sequence/string/literal/special/box_drawing:
    title: caractères de cadre
    text: Des traits et des coins pour dessiner des cadres en mode texte.
  type/sequence/string/literal/special/cjk_unified_ideographs:
    title: sinogrammes
    text: Les idéogrammes du chinois, du japonais et du coréen.
  type/sequence/string/literal/special/dingbats:
    title: symboles décoratifs
    text: Des ornements tels que coches, croix et étoiles.
  type/sequence/string/literal/special/emojis:
    title: émojis
    text: De petites images qui sont des caractères comme les autres.
  type/sequence/string/literal/special/game_tiles_and_cards:
    title: cartes à jouer et tuiles
    text: Les caractères des cartes, des dominos et du mah-jong.
  type/sequence/list:
    title: liste
    text: Une séquence qui peut grandir, rétrécir et changer.
  type/sequence/list/nested:
    title: liste de listes
    text: Une liste dont les éléments sont des listes, comme les lignes d’une grille.
  type/sequence/list/literal:
    title: création d’une liste
    text: Des éléments entre crochets.
  type/sequence/list/literal/empty:
    title: liste vide
    text: "`[]`, une liste qui attend d’être remplie."
  type/sequence/list/comprehension:
    title: liste en compréhension
    text: Une liste décrite par une formule et un `for`.
  type/sequence/tuple:
    title: tuple
    text: Une séquence non modifiable, souvent quelques valeurs qui vont ensemble.
  type/sequence/tuple/literal:
    title: création d’un tuple
    text: Des valeurs séparées par des virgules.
  type/sequence/tuple/literal/empty:
    title: tuple vide
    text: "`()`, un tuple sans élément."
  type/sequence/bytes:
    title: octets
    text: "Des données brutes : une séquence non modifiable d’entiers de 0 à 255."
  type/sequence/bytes/literal:
    title: création d’octets
    text: Des guillemets précédés d’un `b`.
  type/sequence/bytearray:
    title: tableau d’octets
    text: Une suite d’octets modifiable.
  type/non_sequence:
    title: dictionnaires et ensembles
    text: Les collections qui retrouvent leurs éléments par valeur, et non par position.
  type/non_sequence/dictionary:
    title: dictionnaire
    text: Une collection qui associe des valeurs à des clés.
  type/non_sequence/dictionary/literal:
    title: création d’un dictionnaire
    text: "Des couples `clé: valeur` entre accolades."
  type/non_sequence/dictionary/literal/empty:
    title: dictionnaire vide
    text: "`{}`, un dictionnaire qui attend d’être rempli."
  type/non_sequence/dictionary/comprehension:
    title: dictionnaire en compréhension
    text: Un dictionnaire décrit par une clé, une valeur et un `for`.
  type/non_sequence/set:
    title: ensemble
    text: Une collection sans ordre ni doublon.
  type/non_sequence/set/literal:
    title: création d’un ensemble
    text: Des éléments entre accolades.
  type/non_sequence/set/comprehension:
    title: ensemble en compréhension
    text: Un ensemble décrit par une formule et un `for`.
  type/annotation:
    title: annotations de type
    text: Elles indiquent aux lecteurs et aux vérificateurs le type attendu. Python ne les impose pas.
  type/annotation/parameter:
    title: paramètre annoté
    text: Le type d’un paramètre suit un deux-points.
  type/annotation/return:
    title: résultat annoté
    text: Le type du résultat suit une flèche.
  type/annotation/variable:
    title: variable annotée
    text: Le type d’une variable ou d’un champ suit un deux-points.
  type/annotation/parameterized:
    title: type paramétré
    text: Des crochets précisent ce que contient une collection, comme dans `list[int]`.
  type/annotation/union:
    title: union de types
    text: La valeur a un type parmi plusieurs, comme dans `int | None`.
  type/annotation/alias:
    title: alias de type
    text: Donne un nom à un type.
  type/annotation/generic:
    title: définition générique
    text: Un paramètre de type permet à une fonction ou une classe de traiter n’importe quel type, de façon cohérente.
  type/annotation/generic/bound:
    title: paramètre de type borné
    text: Le paramètre de type n’accepte que certains types.
  type/annotation/generic/default:
    title: paramètre de type avec défaut
    text: Le type sous-entendu quand aucun n’est donné.
  type/annotation/generic/variadic:
    title: paramètre de type variadique
    text: "`*Ts` représente un nombre quelconque de types."
  type/annotation/generic/signature:
    title: spécification de paramètres
    text: "`**P` représente tous les paramètres d’une fonction."
