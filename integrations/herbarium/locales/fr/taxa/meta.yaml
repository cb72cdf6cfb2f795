taxa:
  meta:
    title: à propos du programme
    text: Des informations sur un programme plutôt que des notions à apprendre. Elles ne coûtent rien.
  meta/program:
    title: programme entier
    text: Tout programme valide le porte, de sa première à sa dernière ligne. Les pipelines s’en servent pour exprimer une absence.
  meta/ast:
    title: programme illisible
    text: "Le fichier est vide ou n’est pas du Python valide : ses notions sont inconnues."
  meta/ast/SyntaxError:
    title: erreur de syntaxe
    text: Le texte enfreint la grammaire de Python 3.
  meta/ast/IndentationError:
    title: erreur d’indentation
    text: Un bloc manque, ou une ligne n’est pas alignée sur son bloc.
  meta/ast/TabError:
    title: tabulations mêlées d’espaces
    text: L’indentation mélange tabulations et espaces de façon ambiguë.
  meta/ast/EmptyProgramError:
    title: programme vide
    text: Il ne reste rien une fois ôtés les commentaires et les docstrings.
  meta/ast/{error}:
    title: "illisible : {error}"
    text: La lecture du programme a échoué avec `{error}`.
  meta/count:
    title: tailles
    text: Les mesures d’un programme et de ses parties.
  meta/count/program:
    title: taille du programme
    text: Les mesures du programme entier.
  meta/count/program/sloc:
    title: lignes du programme
    text: Le nombre de lignes, hors commentaires, docstrings et lignes vides.
  meta/count/program/sloc/{count}:
    title: programme de {count} ligne{s}
    text: Le programme compte {count} ligne{s} de code.
  meta/count/subroutine:
    title: taille des fonctions
    text: Les mesures de chaque fonction, procédure ou méthode.
  meta/count/subroutine/sloc:
    title: lignes d’une fonction
    text: Le nombre de lignes d’un sous-programme, en-tête compris.
  meta/count/subroutine/sloc/{count}:
    title: fonction de {count} ligne{s}
    text: Un sous-programme compte {count} ligne{s} de code, en-tête compris.
  meta/count/class:
    title: taille des classes
    text: Les mesures de chaque classe.
  meta/count/class/methods:
    title: méthodes d’une classe
    text: Le nombre de méthodes que définit une classe.
  meta/count/class/methods/{count}:
    title: classe à {count} méthode{s}
    text: Une classe définit {count} méthode{s}.
  meta/count/variety:
    title: variété
    text: Une note grossière de la diversité du code. Un programme répétitif obtient une note basse.
  meta/count/variety/{count}:
    title: variété de {count}
    text: Le programme obtient {count} pour la diversité de son code. Un programme répétitif obtient peu.
  meta/unused_import:
    title: imports inutilisés
    text: Les modules que le programme importe, et dont seuls ses exemples se servent, au mieux.
  meta/unused_import/{name}:
    title: import inutilisé de {name}
    text: Le programme importe `{name}`, mais ne s’en sert pas hors de ses exemples.
  meta/topic:
    title: thèmes
    text: Le sujet d’un programme, tel que son auteur l’indique par une annotation.
  meta/topic/{words}:
    title: "{words}"
    text: L’auteur range le programme sous le thème « {words} ».
  meta/technique:
    title: techniques
    text: La méthode que suit un programme, telle que son auteur l’indique par une annotation.
  meta/technique/{words}:
    title: "{words}"
    text: L’auteur indique que le programme emploie la technique « {words} ».
  meta/complexity:
    title: complexité
    text: La croissance du coût du code avec ses données, telle que son auteur l’indique par une annotation.
  meta/complexity/{words}:
    title: complexité {words}
    text: L’auteur évalue la complexité de ces lignes à {words}.
  meta/level:
    title: niveaux
    text: Le niveau d’un programme, tel que son auteur l’indique par une annotation.
  meta/level/{words}:
    title: "niveau : {words}"
    text: L’auteur classe le programme au niveau « {words} ».
  meta/publish:
    title: publication
    text: Ce que le site peut montrer d’un programme.
  meta/publish/statement:
    title: énoncé seul
    text: Le site montre l’énoncé et les taxons du programme, mais pas son code.
  meta/publish/never:
    title: jamais publié
    text: Le programme reste entièrement hors du site.
