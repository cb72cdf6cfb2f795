taxa:
  pattern:
    title: schémas
    text: Les petites recettes qui reviennent dans de nombreux algorithmes.
  pattern/elements:
    title: parcours d’une collection
    text: Les façons de tirer un résultat des éléments d’une collection.
  pattern/elements/accumulate:
    title: accumulateur
    text: Un résultat se construit élément par élément.
  pattern/elements/accumulate/all:
    title: accumulation de tous les éléments
    text: Chaque élément entre dans le résultat, sans condition.
  pattern/elements/accumulate/some:
    title: accumulation de certains éléments
    text: Seuls les éléments qui passent un test entrent dans le résultat.
  pattern/elements/accumulate/some/comprehension:
    title: filtre dans une compréhension
    text: Un `if` dans une compréhension ne garde que certains éléments.
  pattern/elements/accumulate/summation:
    title: somme cumulée
    text: Part de 0 et ajoute chaque élément.
  pattern/elements/accumulate/summation/comprehension:
    title: somme d’une compréhension
    text: "`sum` additionne les valeurs d’une compréhension."
  pattern/elements/accumulate/frequencies:
    title: table d’effectifs
    text: Compte combien de fois chaque valeur apparaît.
  pattern/elements/accumulate/substraction:
    title: soustractions successives
    text: Retranche chaque élément d’un montant courant.
  pattern/elements/accumulate/product:
    title: produit cumulé
    text: Part de 1 et multiplie par chaque élément.
  pattern/elements/accumulate/product/comprehension:
    title: produit d’une compréhension
    text: "`math.prod` multiplie les valeurs d’une compréhension."
  pattern/elements/accumulate/count:
    title: comptage d’éléments
    text: Un compteur augmente de un à chaque élément.
  pattern/elements/accumulate/count/comprehension:
    title: comptage par compréhension
    text: Additionne un 1 par élément, ou prend la longueur d’une compréhension.
  pattern/elements/accumulate/count/some:
    title: comptage des éléments qui passent un test
    text: Un compteur augmente à chaque élément qui passe un test.
  pattern/elements/accumulate/count/some/comprehension:
    title: comptage conditionnel par compréhension
    text: Une compréhension compte les éléments qui passent un test.
  pattern/elements/accumulate/into_list:
    title: construction d’une liste
    text: Part d’une liste vide et lui ajoute des éléments.
  pattern/elements/accumulate/into_list/extension:
    title: construction d’une liste avec extend
    text: Chaque tour ajoute plusieurs éléments d’un coup à la liste.
  pattern/elements/accumulate/into_list/comprehension:
    title: construction d’une liste par compréhension
    text: Une seule expression remplace la liste vide, la boucle et le `append`.
  pattern/elements/accumulate/into_set:
    title: construction d’un ensemble
    text: Part d’un ensemble vide et lui ajoute des éléments.
  pattern/elements/accumulate/into_set/comprehension:
    title: construction d’un ensemble par compréhension
    text: Une seule expression rassemble les valeurs distinctes.
  pattern/elements/accumulate/into_set/union:
    title: union de plusieurs ensembles
    text: Chaque tour fabrique un ensemble plus grand à partir du précédent.
  pattern/elements/accumulate/into_set/update:
    title: construction d’un ensemble avec update
    text: Chaque tour ajoute tous les éléments d’une collection au même ensemble.
  pattern/elements/accumulate/into_set/intersection:
    title: intersection de plusieurs ensembles
    text: Chaque tour ne garde que ce qui est commun jusque-là.
  pattern/elements/accumulate/into_dictionary:
    title: construction d’un dictionnaire
    text: Chaque élément fournit une entrée d’un dictionnaire.
  pattern/elements/accumulate/into_dictionary/comprehension:
    title: construction d’un dictionnaire par compréhension
    text: Une seule expression donne une clé et une valeur pour chaque élément.
  pattern/elements/accumulate/into_string:
    title: construction d’une chaîne
    text: Chaque élément fournit un morceau d’un texte.
  pattern/elements/accumulate/into_string/comprehension:
    title: construction d’une chaîne avec join
    text: "`join` colle les chaînes d’une compréhension."
  pattern/elements/accumulate/find:
    title: recherche parmi tous les éléments
    text: Une recherche qui doit voir tous les éléments avant de répondre.
  pattern/elements/accumulate/find/best:
    title: recherche du maximum ou du minimum
    text: Garde le meilleur élément rencontré, et le remplace dès qu’un meilleur se présente.
  pattern/elements/accumulate/find/best/index:
    title: indice du maximum ou du minimum
    text: Garde aussi la position du meilleur élément.
  pattern/elements/accumulate/find/best/max:
    title: maximum courant
    text: "`max` garde la plus grande valeur rencontrée."
  pattern/elements/accumulate/find/best/max/comprehension:
    title: maximum d’une compréhension
    text: "`max` choisit la plus grande valeur d’une compréhension."
  pattern/elements/accumulate/find/best/min:
    title: minimum courant
    text: "`min` garde la plus petite valeur rencontrée."
  pattern/elements/accumulate/find/best/min/comprehension:
    title: minimum d’une compréhension
    text: "`min` choisit la plus petite valeur d’une compréhension."
  pattern/elements/find:
    title: recherche séquentielle
    text: Une recherche qui s’arrête dès qu’elle a une réponse.
  pattern/elements/find/first_good:
    title: recherche du premier élément qui convient
    text: Renvoie le premier élément qui passe un test.
  pattern/elements/find/first_good/index:
    title: indice du premier élément qui convient
    text: Renvoie la position du premier élément qui passe un test.
  pattern/elements/find/first_good/comprehension:
    title: premier élément qui convient, avec next()
    text: "`next` prend le premier élément qui passe le test, sans calculer les autres."
  pattern/elements/satisfy:
    title: test d’une collection
    text: Demande si tous les éléments, ou au moins un, passent un test.
  pattern/elements/satisfy/all:
    title: vérifier que tous les éléments conviennent
    text: Un seul contre-exemple suffit pour répondre non.
  pattern/elements/satisfy/all/comprehension:
    title: all() d’une compréhension
    text: "`all` indique si une condition est vraie pour chaque élément."
  pattern/elements/satisfy/all/flag:
    title: test de tous les éléments avec un drapeau
    text: Une variable booléenne retient si un contre-exemple a été rencontré.
  pattern/elements/satisfy/some:
    title: vérifier qu’un élément convient
    text: Un seul exemple suffit pour répondre oui.
  pattern/elements/satisfy/some/comprehension:
    title: any() d’une compréhension
    text: "`any` indique si une condition est vraie pour au moins un élément."
  pattern/elements/satisfy/some/flag:
    title: recherche d’un élément avec un drapeau
    text: Une variable booléenne retient si un exemple a été rencontré.
  pattern/elements/characters:
    title: parcours d’une chaîne
    text: Une boucle prend un à un les caractères d’une chaîne.
  pattern/states:
    title: répétition jusqu’à un but
    text: Une boucle `while` fait évoluer une valeur jusqu’à un but.
  pattern/states/accumulate:
    title: accumulateur dans une boucle while
    text: Un résultat se construit à mesure qu’une valeur évolue.
  pattern/states/accumulate/count:
    title: comptage d’étapes
    text: Un compteur indique combien de tours a faits une boucle `while`.
  pattern/states/accumulate/count/some:
    title: comptage de certaines étapes
    text: Un compteur augmente aux tours d’une boucle `while` qui passent un test.
  pattern/inputs:
    title: boucles de saisie
    text: Une boucle lit des valeurs jusqu’à ce que l’une d’elles lui dise d’arrêter.
  pattern/inputs/sentinel:
    title: boucle avec sentinelle
    text: Lit des valeurs jusqu’à ce qu’une valeur convenue, comme `"fin"` ou 0, dise d’arrêter.
  pattern/inputs/accumulate:
    title: accumulation de saisies
    text: Combine les valeurs lues, jusqu’à une sentinelle.
  pattern/inputs/accumulate/count:
    title: comptage de saisies
    text: Compte les valeurs lues, jusqu’à une sentinelle.
  pattern/inputs/find:
    title: attente d’une saisie
    text: Lit des valeurs jusqu’à obtenir la bonne.
  pattern/inputs/find/first_good:
    title: saisie contrôlée
    text: Redemande jusqu’à ce que la réponse soit acceptable.
  pattern/file:
    title: fichiers
    text: Garde des données hors du programme, dans un fichier.
  pattern/file/read:
    title: lecture d’un fichier
    text: Ouvre un fichier pour en obtenir le contenu.
  pattern/file/read/lines:
    title: lecture d’un fichier ligne par ligne
    text: Une boucle prend une à une les lignes d’un fichier.
  pattern/file/write:
    title: écriture d’un fichier
    text: Crée un fichier, ou en remplace le contenu.
  pattern/file/append:
    title: ajout à un fichier
    text: Écrit à la fin d’un fichier, en gardant ce qui s’y trouve.
  pattern/algorithm:
    title: algorithmes classiques
    text: Les algorithmes qu’un premier cours enseigne par leur nom.
  pattern/algorithm/binary_search:
    title: recherche dichotomique
    text: Regarde le milieu d’un intervalle, et ne continue que dans une moitié.
  pattern/algorithm/euclid:
    title: algorithme d’Euclide
    text: Trouve le plus grand diviseur commun de deux nombres, par restes ou par soustractions.
  pattern/algorithm/sort:
    title: algorithmes de tri
    text: Range une liste en déplaçant ses éléments, sans `sort` ni `sorted`.
  pattern/algorithm/sort/bubble:
    title: tri à bulles
    text: Échange les voisins mal rangés, passage après passage.
  pattern/algorithm/sort/insertion:
    title: tri par insertion
    text: Fait reculer chaque élément à sa place parmi ceux qui le précèdent.
  pattern/algorithm/sort/selection:
    title: tri par sélection
    text: Trouve le plus petit élément restant, et le met à sa place par un échange.
  pattern/expression:
    title: formules usuelles
    text: Des expressions à connaître par cœur.
  pattern/expression/mean:
    title: moyenne
    text: La somme de plusieurs valeurs, divisée par leur nombre.
  pattern/expression/mid_value:
    title: milieu de deux valeurs
    text: Le point à mi-chemin de deux bornes, comme dans une dichotomie.
  pattern/expression/clamp:
    title: maintien d’une valeur entre deux bornes
    text: Ramène une valeur entre deux bornes.
  pattern/expression/clamp/min_max:
    title: bornes avec min et max
    text: "`max` impose la borne inférieure, et `min` la borne supérieure."
  pattern/expression/clamp/ternary:
    title: bornes avec des expressions conditionnelles
    text: Deux expressions conditionnelles testent chacune une borne.
