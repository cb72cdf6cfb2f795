taxa:
  var:
    title: variables
    text: "Des noms pour des valeurs : comment ils les reçoivent, et où ils sont connus."
  var/assignment:
    title: affectation
    text: Lier un nom à une valeur.
  var/assignment/explicit:
    title: instruction d’affectation
    text: "`=` range la valeur de droite dans la cible de gauche."
  var/assignment/explicit/single:
    title: affectation d’une variable
    text: Une variable reçoit une valeur.
  var/assignment/explicit/constant:
    title: constante
    text: Un nom en majuscules, dont la valeur n’est pas censée changer.
  var/assignment/explicit/throwaway:
    title: valeur ignorée
    text: Le nom `_` reçoit une valeur dont on n’a pas l’usage.
  var/assignment/explicit/chained:
    title: affectation en chaîne
    text: Plusieurs cibles reçoivent la même valeur.
  var/assignment/explicit/negate:
    title: changement de signe
    text: Une variable est remplacée par son opposé.
  var/assignment/explicit/parallel:
    title: affectation multiple
    text: Deux variables reçoivent leur valeur en même temps.
  var/assignment/explicit/parallel/more_than_two:
    title: affectation de trois variables ou plus
    text: Au moins trois variables reçoivent leur valeur en même temps.
  var/assignment/explicit/parallel/swap:
    title: échange de deux valeurs
    text: Deux variables échangent leur valeur en une seule instruction.
  var/assignment/explicit/parallel/slide:
    title: avancée d’un couple de valeurs
    text: La première variable prend la valeur de la seconde, qui en reçoit une nouvelle.
  var/assignment/explicit/sequence:
    title: suite d’affectations
    text: Plusieurs affectations dont l’ordre compte.
  var/assignment/explicit/sequence/swap:
    title: échange en trois temps
    text: Une variable auxiliaire garde une valeur pendant que l’autre se déplace.
  var/assignment/explicit/conditional:
    title: affectation conditionnelle
    text: La valeur d’une variable dépend d’une condition.
  var/assignment/explicit/conditional/verbose:
    title: affectation dans les deux branches
    text: "`if` et `else` affectent la même variable."
  var/assignment/explicit/conditional/compact:
    title: affectation d’une expression conditionnelle
    text: Une seule ligne choisit la valeur.
  var/assignment/explicit/conditional/corrective:
    title: affectation corrigée par un if
    text: Une variable reçoit sa valeur habituelle, qu’un `if` peut ensuite remplacer.
  var/assignment/explicit/index:
    title: modification d’un élément
    text: Modifie un élément d’une liste, ou une entrée d’un dictionnaire.
  var/assignment/explicit/slice:
    title: modification d’une tranche
    text: Remplace toute une partie d’une liste.
  var/assignment/explicit/attribute:
    title: affectation d’un attribut
    text: Range une valeur dans un objet.
  var/assignment/explicit/augmented:
    title: mise à jour d’une variable (+=, -=…)
    text: Un opérateur accolé à `=` met à jour une variable à partir de sa propre valeur.
  var/assignment/explicit/augmented/{operator}:
    title: mise à jour par {operator}
    text: Met à jour une variable sur place avec `{operator}`.
  var/assignment/explicit/augmented/subscript:
    title: mise à jour d’un élément
    text: Une affectation augmentée modifie un élément d’une liste ou d’un dictionnaire.
  var/assignment/explicit/augmented/subscript/{operator}:
    title: mise à jour d’un élément par {operator}
    text: Met à jour sur place un élément d’une collection avec `{operator}`.
  var/assignment/expression:
    title: opérateur morse (:=)
    text: "`:=` nomme une valeur au milieu d’une expression."
  var/assignment/unpacking:
    title: affectation avec une étoile
    text: Une variable étoilée reçoit les éléments restants, sous forme de liste.
  var/assignment/implicit:
    title: variables affectées sans =
    text: Une variable reçoit sa valeur sans `=`.
  var/assignment/implicit/iteration_variable:
    title: variable de boucle
    text: Un `for` affecte sa variable à chaque tour.
  var/assignment/implicit/iteration_variable/unpacking:
    title: plusieurs variables de boucle
    text: Chaque élément est réparti entre plusieurs variables.
  var/assignment/implicit/iteration_variable/throwaway:
    title: variable de boucle ignorée
    text: Le nom `_` signale que la boucle n’utilise pas ses valeurs.
  var/assignment/implicit/parameter:
    title: usage d’un paramètre
    text: Un appel affecte chaque argument à un paramètre.
  var/assignment/implicit/parameter/self:
    title: self
    text: Le paramètre qui contient l’objet sur lequel une méthode est appelée.
  var/assignment/implicit/parameter/throwaway:
    title: paramètre ignoré
    text: Un paramètre nommé `_` est exigé par l’appelant, mais inutilisé.
  var/assignment/implicit/parameter/vararg:
    title: tuple des arguments en surplus
    text: Un appel range ses arguments positionnels restants dans une seule variable.
  var/assignment/implicit/parameter/kwarg:
    title: dictionnaire des arguments en surplus
    text: Un appel range ses arguments nommés restants dans une seule variable.
  var/assignment/implicit/parameter/kwonlyarg:
    title: variable passée par nom seulement
    text: Un appel doit nommer ce paramètre pour lui donner une valeur.
  var/assignment/implicit/parameter/posonlyarg:
    title: variable passée par position seulement
    text: Un appel ne peut pas nommer ce paramètre.
  var/assignment/implicit/context_variable:
    title: with … as
    text: "`as` nomme la ressource acquise par un `with`."
  var/assignment/implicit/exception_variable:
    title: except … as
    text: "`as` nomme l’exception interceptée."
  var/attribute:
    title: lecture d’un attribut
    text: Un point donne accès à une valeur rangée dans un objet.
  var/scope:
    title: portée
    text: La partie d’un programme où un nom est connu.
  var/scope/global:
    title: variable globale
    text: Elle est affectée hors de toute fonction, et peut être lue partout.
  var/scope/local:
    title: variable locale
    text: Elle n’existe que dans sa fonction ou sa compréhension.
  var/scope/shadowing:
    title: nom qui en masque un autre
    text: Une variable intérieure en cache une autre de même nom.
  var/scope/outer:
    title: usage d’un nom extérieur à la fonction
    text: Une fonction lit un nom affecté en dehors d’elle.
  var/scope/outer/constant:
    title: usage d’une constante extérieure à la fonction
    text: Une fonction lit une constante définie en dehors d’elle.
  var/scope/outer/variable:
    title: usage d’une variable extérieure à la fonction
    text: Une fonction dépend d’une variable qui n’est pas l’un de ses paramètres.
  var/scope/declaration:
    title: global et nonlocal
    text: Permet à une fonction d’affecter une variable qui n’est pas la sienne.
  var/scope/declaration/global:
    title: instruction global
    text: "`global` permet à une fonction d’affecter une variable du programme."
  var/scope/declaration/nonlocal:
    title: instruction nonlocal
    text: "`nonlocal` permet à une fonction d’affecter une variable de la fonction qui l’entoure."
  var/deletion:
    title: instruction del
    text: "`del` supprime un nom, un élément ou un attribut."
  var/deletion/index:
    title: suppression d’un élément
    text: Retire un élément d’une liste, ou une entrée d’un dictionnaire.
  var/deletion/slice:
    title: suppression d’une tranche
    text: Retire toute une partie d’une liste.
  var/deletion/attribute:
    title: suppression d’un attribut
    text: Retire un attribut d’un objet.
  var/deletion/unbinding:
    title: suppression d’une variable
    text: Le nom n’est plus connu.
  var/metasyntactic:
    title: nom comme foo ou bar
    text: Un nom comme `foo` ou `bar`, qui ne dit rien de son rôle.
