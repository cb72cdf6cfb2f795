taxa:
  style:
    title: styles
    text: La manière générale dont un programme est écrit.
  style/imperative:
    title: programme sans fonction
    text: Une suite d’instructions, sans définition de fonction ni de classe.
  style/imperative/flat:
    title: programme sans if ni boucle
    text: Les instructions s’exécutent une fois chacune, de haut en bas, sans aucun bloc.
  style/procedural:
    title: programme avec des fonctions
    text: Le programme est découpé en sous-programmes, et n’a pas de classe.
  style/functional:
    title: style fonctionnel
    text: Des fonctions calculent des valeurs, sans affectation ni boucle.
  style/object_oriented:
    title: style orienté objet
    text: Le programme définit au moins une classe.
  style/one_liner:
    title: programme d’une ligne
    text: Tout le travail tient en une ligne, hors en-têtes, imports et assertions.
  style/functional_trait:
    title: outils de programmation fonctionnelle
    text: Des outils de la programmation fonctionnelle, dans un programme de n’importe quel style.
  style/functional_trait/lambda:
    title: usage de lambda
    text: Une fonction est écrite sur place, comme une valeur.
  style/functional_trait/pure_function:
    title: usage d’une fonction pure
    text: Une fonction calcule son résultat sans affectation, boucle ni affichage.
  style/functional_trait/higher_order:
    title: fonctions en argument
    text: Une fonction est confiée à une autre, qui l’appelle.
  style/functional_trait/map:
    title: usage de map
    text: Applique une fonction à chaque élément.
  style/functional_trait/filter:
    title: usage de filter
    text: Garde les éléments pour lesquels une fonction répond oui.
  style/functional_trait/reduce:
    title: usage de reduce
    text: Replie les éléments en une seule valeur, deux par deux.
  style/functional_trait/accumulate:
    title: usage de accumulate
    text: Donne chaque résultat intermédiaire d’un repli, par exemple des sommes cumulées.
  style/functional_trait/partial:
    title: usage de partial
    text: Fabrique une fonction en fixant certains arguments d’une autre.
  style/naive:
    title: code à simplifier
    text: Du code qui fonctionne, mais qu’un programmeur expérimenté écrirait autrement.
  style/naive/return_condition:
    title: renvoi de True ou False par un if
    text: La condition est déjà la réponse, et pourrait être renvoyée telle quelle.
  style/naive/mid_value:
    title: milieu par (a + b) / 2
    text: "`(bas + haut) // 2` est correct en Python, mais déborde dans les langages à entiers bornés."
  style/unpythonic:
    title: code qui a une forme plus pythonique
    text: Du code qui ignore une tournure plus courte offerte par Python.
  style/unpythonic/augmented_assignment:
    title: x = x + 1 plutôt que x += 1
    text: "`x = x + y` pourrait s’écrire `x += y`."
  style/unpythonic/chained_comparison:
    title: comparaisons qui pourraient s’enchaîner
    text: "`a < b and b < c` pourrait s’écrire `a < b < c`."
  style/unpythonic/yoda_comparison:
    title: constante à gauche
    text: "`0 == x` se lit à l’envers : l’ordre habituel est `x == 0`."
  style/unpythonic/swap:
    title: échange avec une variable temporaire
    text: Trois affectations pourraient s’écrire `a, b = b, a`.
  style/unpythonic/find_best_element_index:
    title: maximum ou minimum sans enumerate
    text: "`enumerate` éviterait les indexations."
  style/unpythonic/find_first_good_element_index:
    title: premier élément qui convient, sans enumerate
    text: "`enumerate` éviterait les indexations."
