taxa:
  def:
    title: fonctions et classes
    text: "Donner un nom à un morceau de programme : une fonction ou une classe."
  def/class:
    title: définition de classe
    text: "`class` définit un nouveau type d’objet, avec ses données et ses méthodes."
  def/class/attribute:
    title: attribut de classe
    text: Une variable définie dans le corps d’une classe, que tous ses objets partagent.
  def/class/inheritance:
    title: héritage
    text: Une classe en étend une autre, dont elle reçoit les attributs et les méthodes.
  def/class/inheritance/multiple:
    title: héritage multiple
    text: Une classe en étend plusieurs à la fois.
  def/class/dataclass:
    title: classe de données
    text: "`@dataclass` écrit le constructeur et la comparaison d’une classe d’après la liste de ses champs."
  def/class/decorated:
    title: classe décorée
    text: Un décorateur complète ou remplace une classe sitôt définie.
  def/class/metaclass:
    title: métaclasse
    text: La classe désigne la classe qui la construit.
  def/subroutine:
    title: définition de fonction
    text: "`def` nomme un bloc que l’on peut exécuter à volonté : fonction, procédure ou méthode."
  def/subroutine/function:
    title: fonction qui renvoie une valeur
    text: Un sous-programme qui renvoie une valeur.
  def/subroutine/function/anonymous:
    title: fonction lambda
    text: "`lambda` fabrique une fonction à partir d’une expression, sans la nommer."
  def/subroutine/function/pure:
    title: fonction pure
    text: "Une fonction qui ne fait que calculer son résultat : ni affectation, ni boucle, ni entrée ou sortie, ni hasard."
  def/subroutine/function/impure:
    title: fonction à variables ou à effets de bord
    text: Une fonction qui affecte, boucle, lit, affiche ou tire au hasard avant d’arriver à son résultat.
  def/subroutine/function/predicate:
    title: fonction qui renvoie True ou False
    text: Une fonction qui répond par oui ou non. Elle se reconnaît à un nom en `is_…`, `has_…` ou `can_…`.
  def/subroutine/procedure:
    title: fonction qui ne renvoie rien
    text: Un sous-programme qui agit sans rien renvoyer.
  def/subroutine/procedure/test:
    title: fonction de test
    text: Une procédure qui vérifie un autre code. Son nom commence ou finit par `test`.
  def/subroutine/coroutine:
    title: fonction async
    text: "`async def` définit un sous-programme qui peut se suspendre pour attendre, et laisser la place à d’autres."
  def/subroutine/generator:
    title: générateur
    text: Avec `yield`, une fonction fournit ses valeurs une à une, à la demande.
  def/subroutine/generator/expression:
    title: expression génératrice
    text: Une compréhension entre parenthèses, dont les valeurs ne sont calculées qu’à la demande.
  def/subroutine/generator/delegation:
    title: yield from
    text: Un générateur fournit toutes les valeurs d’un autre itérable.
  def/subroutine/return:
    title: instruction return
    text: "`return` termine aussitôt un sous-programme."
  def/subroutine/return/something:
    title: renvoi d’une valeur
    text: "`return` termine une fonction et donne son résultat à l’appelant."
  def/subroutine/return/nothing:
    title: return sans valeur
    text: Un `return` seul, ou `return None`, quitte un sous-programme sans résultat.
  def/subroutine/parameter:
    title: paramètres
    text: Les noms sous lesquels un sous-programme reçoit ses arguments.
  def/subroutine/parameter/arg:
    title: fonction avec paramètres
    text: Un paramètre qui reçoit un argument, par position ou par nom.
  def/subroutine/parameter/no:
    title: fonction sans paramètre
    text: Un sous-programme qui ne prend aucun argument.
  def/subroutine/parameter/vararg:
    title: paramètre *args
    text: Un paramètre étoilé rassemble dans un tuple un nombre quelconque d’arguments positionnels.
  def/subroutine/parameter/kwarg:
    title: paramètre **kwargs
    text: Un paramètre à deux étoiles rassemble les arguments nommés dans un dictionnaire.
  def/subroutine/parameter/kwonlyarg:
    title: paramètre passé par nom seulement
    text: Après une `*`, un paramètre ne peut être passé que par son nom.
  def/subroutine/parameter/posonlyarg:
    title: paramètre passé par position seulement
    text: Avant un `/`, un paramètre ne peut être passé que par position.
  def/subroutine/parameter/default:
    title: paramètre avec valeur par défaut
    text: Un paramètre a une valeur pour le cas où l’appel ne lui en donne pas.
  def/subroutine/parameter/default/{node}:
    title: "valeur par défaut : {node}"
    text: "Un paramètre a une valeur par défaut de cette sorte : {node}."
  def/subroutine/decorated:
    title: décorateur
    text: Un décorateur, écrit `@nom` au-dessus d’une fonction, l’enveloppe pour en changer le comportement.
  def/subroutine/higher_order:
    title: fonction qui reçoit une fonction
    text: Une fonction qui reçoit une autre fonction et l’appelle.
  def/subroutine/nested:
    title: fonction imbriquée
    text: Une fonction est définie à l’intérieur d’une autre.
  def/subroutine/nested/closure:
    title: fermeture
    text: Une fonction renvoie une fonction interne, qui garde en mémoire les variables qui l’entourent.
  def/subroutine/recursive:
    title: récursivité
    text: Une fonction s’appelle elle-même, sur un cas plus petit de son problème.
  def/subroutine/recursive/body:
    title: récursivité non terminale
    text: Il reste du travail à faire au retour de l’appel récursif.
  def/subroutine/recursive/tail:
    title: récursivité terminale
    text: L’appel récursif est la toute dernière action du sous-programme, qui pourrait donc devenir une boucle.
  def/subroutine/recursive/deep:
    title: récursivité imbriquée
    text: Un appel récursif sert d’argument à un autre appel récursif.
  def/subroutine/recursive/mutual:
    title: récursivité croisée
    text: Deux fonctions, ou davantage, s’appellent l’une l’autre.
  def/subroutine/recursive/call_count:
    title: nombre d’appels récursifs
    text: En combien d’endroits un sous-programme s’appelle lui-même.
  def/subroutine/recursive/call_count/{count}:
    title: "{count} appel{s} récursif{s}"
    text: Une fonction s’appelle elle-même en {count} endroit{s}.
  def/subroutine/method:
    title: définition de méthode
    text: Une fonction définie dans une classe, et partagée par ses objets.
  def/subroutine/method/flavor:
    title: sortes de méthodes
    text: "Ce qu’une méthode reçoit en premier : l’objet, la classe, ou rien."
  def/subroutine/method/flavor/instance:
    title: méthode d’instance
    text: Une méthode qui reçoit son objet sous le nom `self`.
  def/subroutine/method/flavor/class:
    title: méthode de classe
    text: Une méthode qui reçoit la classe sous le nom `cls`, souvent pour construire un objet autrement.
  def/subroutine/method/flavor/static:
    title: méthode statique
    text: "Une simple fonction rangée dans une classe : elle ne reçoit ni l’objet ni la classe."
  def/subroutine/method/flavor/property:
    title: propriété
    text: Avec `@property`, une méthode se lit comme un attribut, sans parenthèses.
  def/subroutine/method/flavor/property/setter:
    title: setter de propriété
    text: La méthode exécutée quand on affecte une propriété.
  def/subroutine/method/flavor/property/deleter:
    title: deleter de propriété
    text: La méthode exécutée quand on supprime une propriété.
  def/subroutine/method/naming:
    title: tirets bas dans les noms de méthodes
    text: Les tirets bas autour du nom d’une méthode indiquent l’usage prévu.
  def/subroutine/method/naming/magic/operator:
    title: surcharge d’opérateurs
    text: Des méthodes spéciales comme `__add__` et `__lt__` permettent d’employer des objets avec `+`, `<` et les autres opérateurs.
  def/subroutine/method/naming/internal_use:
    title: méthode interne
    text: Un tiret bas initial signale qu’une méthode ne doit pas servir hors de sa classe.
  def/subroutine/method/naming/internal_use/mangling:
    title: méthode privée
    text: Avec deux tirets bas initiaux, Python renomme une méthode pour qu’une sous-classe ne la redéfinisse pas par hasard.
  def/subroutine/method/naming/avoid_conflict:
    title: tiret bas final
    text: Un tiret bas final libère un nom déjà pris par un mot-clé ou une fonction native.
  def/subroutine/method/naming/magic:
    title: méthodes spéciales
    text: Python appelle lui-même les méthodes nommées `__ainsi__`, pour les opérateurs et les fonctions natives.
  def/subroutine/method/naming/magic/{special_method}:
    title: méthode spéciale {special_method}
    text: Définit `{special_method}`, que Python appelle de lui-même.
