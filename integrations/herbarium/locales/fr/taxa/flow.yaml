taxa:
  flow:
    title: structures de contrôle
    text: "Ce qui décide de la prochaine instruction exécutée : branchements, boucles et exceptions."
  flow/conditional:
    title: instruction if
    text: "`if` n’exécute un bloc que si une condition est vraie."
  flow/conditional/no_else:
    title: if sans else
    text: Quand la condition est fausse, rien n’est fait.
  flow/conditional/else:
    title: if avec else
    text: Le bloc exécuté quand la condition est fausse.
  flow/conditional/else/if:
    title: if avec elif
    text: Une condition de plus, essayée seulement si les précédentes ont échoué.
  flow/conditional/guard:
    title: if avec un return anticipé
    text: Une fonction commence par écarter un cas particulier, et se termine.
  flow/conditional/nested:
    title: if imbriqués
    text: Un `if` se trouve à l’intérieur d’un autre.
  flow/conditional/nested/{count}:
    title: if dans {count} autre{s}
    text: Un `if` est entouré de {count} conditionnelle{s}.
  flow/match:
    title: instruction match
    text: "`match` confronte une valeur à des motifs, et exécute le premier `case` qui convient."
  flow/match/guard:
    title: case avec un if
    text: Un `if` après un motif ajoute une condition à un `case`.
  flow/match/pattern:
    title: motifs de case
    text: Les formes qu’un `case` peut rechercher.
  flow/match/pattern/literal:
    title: motif littéral
    text: Correspond à un nombre, une chaîne, un booléen ou `None`.
  flow/match/pattern/value:
    title: motif de valeur
    text: Correspond à la valeur d’un nom pointé, par exemple un membre d’énumération.
  flow/match/pattern/capture:
    title: motif de capture
    text: Un simple nom correspond à tout, et en prend la valeur.
  flow/match/pattern/wildcard:
    title: motif joker
    text: "`_` correspond à tout, sans rien retenir."
  flow/match/pattern/sequence:
    title: motif de séquence
    text: Correspond à une liste ou un tuple, élément par élément.
  flow/match/pattern/star:
    title: motif étoilé
    text: "`*reste` prend les éléments restants d’une séquence."
  flow/match/pattern/mapping:
    title: motif de dictionnaire
    text: Correspond à un dictionnaire qui possède certaines clés.
  flow/match/pattern/class:
    title: motif de classe
    text: Correspond à une instance d’une classe, et peut en examiner les attributs.
  flow/match/pattern/or:
    title: motifs alternatifs
    text: "`|` permet à un même `case` d’accepter plusieurs motifs."
  flow/match/pattern/as:
    title: motif nommé
    text: "`as` donne un nom à ce qu’un motif a reconnu."
  flow/loop:
    title: boucles
    text: Exécuter plusieurs fois le même bloc.
  flow/loop/for:
    title: boucle for
    text: Exécute un bloc une fois pour chaque valeur d’un itérable.
  flow/loop/for/elements:
    title: boucle for sur les éléments
    text: La variable prend tour à tour chaque élément d’une collection, sans indice.
  flow/loop/for/indexes:
    title: boucle for sur les indices
    text: "`range(len(…))` fournit les positions dans une séquence."
  flow/loop/for/indexes_and_elements:
    title: boucle for avec enumerate
    text: "`enumerate` fournit chaque élément avec sa position."
  flow/loop/for/arithmetic:
    title: boucle for avec range
    text: "`range(n)` compte de 0 jusqu’à `n` exclu."
  flow/loop/for/arithmetic/start:
    title: range avec un début
    text: "`range(debut, fin)` compte à partir d’un autre nombre que 0."
  flow/loop/for/arithmetic/start/step:
    title: range avec un pas
    text: "`range(debut, fin, pas)` compte par bonds."
  flow/loop/for/arithmetic/start/step/backwards:
    title: range décroissant
    text: Un pas négatif fait compter à rebours.
  flow/loop/for/throwaway:
    title: répéter n fois
    text: La variable s’appelle `_`, car seul compte le nombre de tours.
  flow/loop/for/nested:
    title: boucles for imbriquées
    text: Un `for` placé dans un autre s’exécute en entier à chaque tour de celui-ci.
  flow/loop/for/nested/{count}:
    title: boucle for dans {count} autre{s}
    text: Un `for` est entouré de {count} boucle{s} `for`.
  flow/loop/for/nested/square:
    title: boucles imbriquées sur le même parcours
    text: Les deux boucles parcourent les mêmes valeurs, et rencontrent donc tous les couples.
  flow/loop/for/nested/triangular:
    title: boucle intérieure qui dépend de l’extérieure
    text: L’intervalle intérieur dépend de la variable extérieure, si bien que chaque paire n’est vue qu’une fois.
  flow/loop/for/async:
    title: boucle async for
    text: "`async for` attend chaque valeur d’une source asynchrone."
  flow/loop/for/async/comprehension:
    title: compréhension asynchrone
    text: Une compréhension tire ses valeurs d’une source asynchrone.
  flow/loop/while:
    title: boucle while
    text: Répète un bloc tant qu’une condition est vraie.
  flow/loop/while/infinite:
    title: boucle while True
    text: "`while True` continue jusqu’à ce qu’une instruction de la boucle en sorte."
  flow/loop/nested:
    title: boucles imbriquées
    text: Un `for` ou un `while` placé dans une autre boucle s’exécute en entier à chaque tour de celle-ci.
  flow/loop/continue:
    title: continue
    text: Saute le reste du bloc, et passe au tour suivant.
  flow/loop/exit:
    title: fin d’une boucle
    text: Une boucle va jusqu’au bout, ou bien on en sort plus tôt.
  flow/loop/exit/late:
    title: boucle sans break
    text: Rien dans la boucle n’en fait sortir plus tôt.
  flow/loop/exit/early:
    title: sortie anticipée d’une boucle
    text: On peut sortir de la boucle avant son dernier tour.
  flow/loop/exit/early/break:
    title: sortie de boucle par break
    text: "`break` quitte la boucle, et le programme continue après elle."
  flow/loop/exit/early/break/else:
    title: clause else d’une boucle
    text: Le `else` d’une boucle ne s’exécute que si aucun `break` n’a eu lieu.
  flow/loop/exit/early/return:
    title: sortie de boucle par return
    text: "`return` quitte à la fois la boucle et sa fonction."
  flow/loop/exit/early/raise:
    title: sortie de boucle par raise
    text: Une exception interrompt la boucle.
  flow/exception:
    title: exceptions
    text: Signaler une erreur, et s’en remettre.
  flow/exception/catch:
    title: try et except
    text: "`try` exécute un bloc, et `except` prend le relais s’il échoue."
  flow/exception/catch/{exception}:
    title: interception de {exception}
    text: Une clause `except` traite `{exception}`.
  flow/exception/catch/any:
    title: except qui intercepte tout
    text: Un `except` sans classe intercepte tout, même les bogues et Ctrl+C.
  flow/exception/catch/group:
    title: interception dans un groupe d’exceptions
    text: "`except*` traite les exceptions d’une classe parmi plusieurs levées ensemble."
  flow/exception/else:
    title: clause else d’un try
    text: Le bloc exécuté seulement si le `try` n’a rien levé.
  flow/exception/finally:
    title: clause finally
    text: Le bloc exécuté quoi qu’il arrive, pour faire le ménage.
  flow/exception/raise:
    title: levée d’une exception
    text: "`raise` interrompt le cours normal d’un programme pour signaler une erreur."
  flow/exception/raise/{exception}:
    title: levée de {exception}
    text: Une instruction `raise` signale `{exception}`.
  flow/exception/raise/again:
    title: relance d’une exception
    text: Un `raise` seul propage l’exception en cours de traitement.
  flow/exception/raise/chained:
    title: raise … from
    text: "`raise … from …` indique quelle exception a provoqué celle-ci."
  flow/assertion:
    title: instruction assert
    text: "`assert` énonce ce qui doit être vrai, et arrête le programme sinon."
  flow/context_manager:
    title: instruction with
    text: "`with` acquiert une ressource, par exemple un fichier, et la libère quoi qu’il arrive dans le bloc."
  flow/context_manager/async:
    title: instruction async with
    text: "`async with` peut attendre pendant qu’il acquiert et libère sa ressource."
  flow/await:
    title: await
    text: Suspend une coroutine jusqu’à ce qu’un résultat soit prêt.
  flow/no_operation:
    title: instruction pass
    text: "`pass` ou `...` remplit un bloc qui n’a rien à faire."
