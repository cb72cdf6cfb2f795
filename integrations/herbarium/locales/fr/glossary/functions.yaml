glossary:
  function:
    __import__:
      text: Elle importe un module dont le nom est une chaîne.
    abs:
      text: Elle donne la valeur absolue d’un nombre.
    aiter:
      text: Elle donne un itérateur sur une source asynchrone.
    all:
      text: Elle indique si tous les éléments sont vrais.
    anext:
      text: Elle donne la valeur suivante d’un itérateur asynchrone, à attendre.
    any:
      text: Elle indique si au moins un élément est vrai.
    ascii:
      text: Elle écrit une valeur avec les seuls caractères ASCII.
    bin:
      text: Elle écrit un entier en base 2.
    breakpoint:
      text: Elle suspend le programme dans le débogueur.
    callable:
      text: Elle indique si un objet peut être appelé.
    chr:
      text: Elle donne le caractère qui a un code donné.
    classmethod:
      text: Elle transforme une fonction en méthode de classe.
    compile:
      text: Elle transforme un texte source en code exécutable.
    delattr:
      text: Elle supprime un attribut dont le nom est une chaîne.
    dir:
      text: Elle énumère les attributs d’un objet.
    divmod:
      text: Elle donne à la fois un quotient et un reste.
    enumerate:
      text: Elle associe chaque élément à sa position.
    eval:
      text: Elle calcule une expression écrite dans une chaîne, ce qui est dangereux sur une saisie.
    exec:
      text: Elle exécute des instructions écrites dans une chaîne, ce qui est dangereux sur une saisie.
    exit:
      text: Elle arrête aussitôt le programme.
    filter:
      text: Elle garde les éléments qui passent un test.
    format:
      text: Elle écrit une valeur dans un format donné.
    getattr:
      text: Elle lit un attribut dont le nom est une chaîne.
    globals:
      text: Elle donne les variables globales sous forme de dictionnaire.
    hasattr:
      text: Elle indique si un objet possède un attribut.
    hash:
      text: Elle donne l’entier sous lequel ensembles et dictionnaires rangent une valeur.
    help:
      text: Elle affiche la documentation d’un objet.
    hex:
      text: Elle écrit un entier en base 16.
    id:
      text: Elle donne un nombre qui identifie un objet.
    input:
      text: Elle lit une ligne au clavier, sous forme de chaîne.
    isinstance:
      text: Elle indique si une valeur est d’un type donné.
    issubclass:
      text: Elle indique si une classe dérive d’une autre.
    iter:
      text: Elle donne un itérateur sur une collection.
    len:
      text: Elle donne le nombre d’éléments.
    locals:
      text: Elle donne les variables locales sous forme de dictionnaire.
    map:
      text: Elle applique une fonction à chaque élément.
    max:
      text: Elle donne la plus grande valeur.
    memoryview:
      text: Elle donne accès à des données binaires sans les copier.
    min:
      text: Elle donne la plus petite valeur.
    next:
      text: Elle donne la valeur suivante d’un itérateur.
    object:
      text: Elle crée un objet nu, égal à aucun autre.
    oct:
      text: Elle écrit un entier en base 8.
    open:
      text: Elle ouvre un fichier, en lecture ou en écriture.
    ord:
      text: Elle donne le code d’un caractère.
    pow:
      text: Elle élève un nombre à une puissance, modulo un troisième s’il est donné.
    print:
      text: Elle affiche des valeurs à l’écran.
    property:
      text: Elle fabrique un attribut à partir des fonctions qui le lisent et l’écrivent.
    quit:
      text: Elle arrête aussitôt le programme, comme `exit`.
    range:
      text: Elle donne des entiers régulièrement espacés.
    repr:
      text: Elle écrit une valeur comme on la taperait dans un programme.
    reversed:
      text: Elle parcourt une séquence depuis la fin.
    round:
      text: Elle arrondit un nombre.
    setattr:
      text: Elle affecte un attribut dont le nom est une chaîne.
    slice:
      text: Elle crée une tranche que l’on peut garder et réutiliser.
    sorted:
      text: Elle donne une nouvelle liste avec les éléments dans l’ordre.
    staticmethod:
      text: Elle transforme une fonction en méthode statique.
    sum:
      text: Elle additionne les éléments.
    super:
      text: Elle donne accès aux méthodes de la classe parente.
    type:
      text: Elle donne le type d’une valeur.
    vars:
      text: Elle donne les attributs d’un objet sous forme de dictionnaire.
    zip:
      text: Elle parcourt plusieurs collections de front.
  cast:
    bool:
      text: Il donne `False` pour zéro, `None` et ce qui est vide, et `True` sinon.
    bytearray:
      text: Il crée une suite d’octets modifiable.
    bytes:
      text: Il crée une suite d’octets à partir d’entiers ou d’un texte.
    complex:
      text: Il crée un complexe à partir de ses deux parties.
    dict:
      text: Il crée un dictionnaire à partir de couples ou d’arguments nommés.
    float:
      text: Il crée un flottant à partir d’un texte ou d’un entier.
    frozenset:
      text: Il crée un ensemble non modifiable.
    int:
      text: Il lit un entier dans un texte, ou tronque un nombre.
    list:
      text: Il rassemble les éléments d’un itérable dans une liste.
    set:
      text: Il rassemble les éléments distincts d’un itérable.
    str:
      text: Il écrit n’importe quelle valeur sous forme de texte.
    tuple:
      text: Il rassemble les éléments d’un itérable dans un tuple.
  option:
    end:
      text: Il fixe ce qui suit la dernière valeur, à la place du saut de ligne.
    sep:
      text: Il fixe ce qui sépare les valeurs, à la place de l’espace.
    file:
      text: Il envoie le texte dans un fichier plutôt qu’à l’écran.
    flush:
      text: Il fait apparaître le texte immédiatement.
