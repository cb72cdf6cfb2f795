strings:
  practice:
    title: À vous
    open: Écrire ma réponse
    lead: Python s’exécute ici, dans votre navigateur.
    lacks: Cet exercice demande {modules}, qui ne fonctionne pas dans une page. Faites-le sur votre ordinateur.
    unavailable: L’éditeur n’a pas pu être chargé. Vérifiez la connexion et réessayez.
    answer: Votre réponse
    placeholder: Écrivez votre programme ici
    keys: "Ctrl+Entrée exécute. Tab indente : appuyez d’abord sur Échap pour quitter l’éditeur."
    restart: Recommencer
    undo: "Récupérer mon code"
    arguments: "Arguments"
    importsOwn: "Cet exercice importe votre réponse à un autre, à résoudre d’abord :"
    run: Exécuter
    stop: Arrêter
    check: Vérifier
    hint: Indice
    notSaved: Ce navigateur ne laisse pas le site garder votre code. Téléchargez-le avant de partir.

    loading: Chargement de Python…
    running: Exécution…
    checking: Vérification…
    output: Sortie
    figure: Une figure tracée par votre programme
    typeHere: "Tapez ici, puis Entrée"
    finished: Le programme est terminé.
    silent: Le programme s’est terminé sans rien afficher.
    onlyDefines: "Rien n’a été affiché. Pour essayer une fonction, appelez-la sous sa définition, dans `print(…)`."
    stopped: Arrêté.
    runaway: Le programme a été arrêté, car il durait trop. Chaque boucle a-t-elle une fin ?
    runawayOn: Il essayait `{given}`.
    flood: Le programme a été arrêté, car il affichait trop. Chaque boucle a-t-elle une fin ?
    crashed: Python n’a plus de mémoire. Une fonction s’appelle-t-elle sans fin ?
    noPython: Python n’a pas pu être chargé. Vérifiez la connexion et réessayez.
    lacksNow: "`{module}` n’est pas disponible dans la page. Si son orthographe est correcte, exécutez ce programme sur votre ordinateur."

    calledFrom: "Appelé depuis :"
    NameError: "Python ne connaît pas ce nom. Vérifiez son orthographe, et qu’il reçoit d’abord une valeur. Un texte se met entre guillemets."
    UnboundLocalError: La fonction lit cette variable avant de lui donner une valeur.
    TypeError: Une valeur n’est pas du type attendu ici.
    inputIsText: "Une chaîne et un nombre ne se mélangent pas. `input` donne une chaîne, dont `int` ou `float` fait un nombre, et `str` fait l’inverse."
    ValueError: Cette valeur est du bon type, mais ne convient pas ici.
    notANumber: "Ce texte n’est pas un tel nombre. `int` n’accepte que des chiffres, et `float` aussi un point décimal."
    IndexError: Il n’y a pas d’élément à cette position. Le premier est en 0, le dernier en `len(…) - 1`.
    KeyError: Le dictionnaire n’a pas cette clé.
    AttributeError: Cette valeur n’a ni attribut ni méthode de ce nom.
    ZeroDivisionError: On ne peut pas diviser par zéro.
    RecursionError: Une fonction s’appelle sans fin. Atteint-elle un cas d’arrêt ?
    FileNotFoundError: Il n’y a pas de fichier de ce nom ici.
    EOFError: Le programme demande plus de réponses qu’il n’y en a.

    passed: Bravo !
    marked: Cet exercice est marqué comme fait.
    passesTests:
      one: Votre programme réussit le seul test.
      other: Votre programme réussit {count} tests.
    matchesExamples:
      one: Le résultat est celui du seul exemple.
      other: Les résultats sont ceux des {count} exemples.
    rightOnInputs:
      one: La réponse est juste pour une entrée.
      other: La réponse est juste pour {count} entrées.
    matchesOutput: L’affichage est celui de la solution.
    unsure: À vous de juger.
    differs: Ci-dessous, votre programme diffère de la solution, d’une façon que l’énoncé permet peut-être. Comparez-les.
    notRun:
      one: Une vérification ne peut pas s’exécuter dans une page, et a été laissée de côté.
      other: "{count} vérifications ne peuvent pas s’exécuter dans une page, et ont été laissées de côté."
    acceptOwn: Ma réponse est juste
    solution: La solution
    next: "Ensuite :"
    failed: Pas encore.
    unchecked: "Rien n’a pu être vérifié. Exécutez votre programme et comparez avec l’énoncé."
    tally:
      one: "Vérifications réussies : {passed} sur {count}."
      other: "Vérifications réussies : {passed} sur {count}."
    unreviewed: Les règles de cet exercice n’ont pas pu être vérifiées. Réessayez.
    sample: "L’exemple"
    typed: Saisie
    code: Code
    expected: Attendu
    got: Votre programme
    returns: Donne
    prints: Affiche
    nothing: rien
    missing: Définissez {names}, en respectant l’orthographe de l’énoncé.
    asksNothing: "L’exemple demande une valeur, mais pas votre programme. Employez `input`."
    endsEarly: "Votre programme s’arrête avant la ligne marquée."
    goesOn: "Votre programme continue là où l’exemple s’arrête."
    nearMiss: "Les lignes marquées ne diffèrent que par les espaces, les majuscules ou la ponctuation."
    givesNone: "Une fonction donne `None` si elle n’atteint pas de `return`. Afficher une valeur n’est pas la renvoyer."
    textOrNumber: "Les deux se ressemblent, mais un seul est une chaîne."
    copied: "Votre programme affiche la même chose quelle que soit la saisie. Faites-lui calculer ses résultats."
    changesArgument: Votre fonction modifie ce qu’elle reçoit. Travaillez sur une copie, ou construisez une nouvelle valeur.
    keepsArgument: Votre fonction doit modifier ce qu’elle reçoit, mais le laisse tel quel.
    otherQuestions: Votre programme demande plus de réponses que la solution, moins, ou d’autres.
    endless: Votre programme ne s’arrête pas pour cette entrée. Chaque boucle a-t-elle une fin ?
    otherChances: Votre programme tire au hasard à sa façon. Sur de nombreux essais, ses résultats ne sont pas ceux de la solution.
    leaves: Laisse
    moreFailures:
      one: "{count} autre vérification échoue"
      other: "{count} autres vérifications échouent"

    requires: "Cet exercice demande : {concept}."
    forbids: "Cet exercice demande de se passer de : {concept}."
    avoids: "Cet exercice fait travailler : {concept}. Sauriez-vous aussi le résoudre ainsi ?"
    later: "Vous avez employé une notion de la leçon {number} : {concept}."
    hintTitle: "Pensez à : {concept}"
    noHint: Il n’y a plus d’indice. Exécutez votre programme et comparez avec l’énoncé.
