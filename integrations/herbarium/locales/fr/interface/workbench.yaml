strings:
  practice:
    statement: Énoncé
    closeStatement: Revenir à mon code
    runKey: Ctrl+Entrée
    otherTab: Cet exercice est aussi ouvert dans un autre onglet. L’éditeur a repris ce que vous y avez écrit.
    lines: Lignes {number}
    colon: " : "

    step: Pas à pas
    stepCase: Suivre ce cas pas à pas
    stepWhole: Suivre plutôt tout le programme
    stepper: Votre programme, pas à pas
    stepSlider: Étape en cours
    stepCount: Étape {number} sur {count}
    firstStep: Première étape
    previousStep: Étape précédente
    nextStep: Étape suivante
    lastStep: Dernière étape
    closeStepper: Fermer le pas à pas
    aboutToRun: La ligne {line} va s’exécuter.
    returning: "{name}() donne son résultat."
    raising: La ligne {line} lève {type}.
    variables: Variables
    noVariables: Il n’y a pas encore de variable.
    outputSoFar: Sortie jusqu’ici
    result: résultat
    isNew: nouvelle
    isChanged: modifiée
    was: valait {value}
    empty: vide
    moreItems: "{count} de plus"
    severalNames: une seule valeur, {count} noms
    sameAs: "le même objet {type} que `{name}`"
    hiddenCalls:
      one: "{count} appel antérieur n’est pas montré."
      other: "{count} appels antérieurs ne sont pas montrés."
    noSteps: Il n’y a pas encore de ligne à exécuter.
    caseHasNoSteps: "Cette vérification n’exécute aucune ligne de votre programme : il n’y a pas d’étape à montrer."
    tooManySteps: Seules les {count} premières étapes sont montrées. Essayez des valeurs plus petites, et vérifiez que chaque boucle a une fin.
    tooLarge: Les valeurs sont trop grandes pour être suivies au-delà de l’étape {count}. Essayez-en de plus petites.

    valuesInLine: Valeurs dans cette ligne
    length: longueur {count}
    AssertionError: Une condition qui doit être vraie, après `assert`, est fausse.
    inputArithmetic: "`input` donne une chaîne : `{name}` contient donc du texte, même s’il ressemble à un nombre. Pour calculer avec, convertissez-le : `int(input(…))` ou `float(input(…))`."
    builtinReassigned: "`{name}` est le nom d’une fonction de Python, que votre variable a remplacée. Donnez un autre nom à la variable."
    assignsNone: "`{other}` fait sa modification sur place et donne `None` : `{name}` devient donc `None`. Écrivez-le sans `{name} =`."
    floatInRange: "`range` n’accepte que des entiers, et `{name}` lui donne un flottant. `/` donne toujours un flottant : employez `//`, ou convertissez avec `int`."
    missingF: 'Pour remplacer `{name}` par sa valeur, mettez un `f` juste avant la chaîne : `f"…"`.'
    moduleNeedsComputer: "`{name}` est bien orthographié, mais ne fonctionne pas dans une page. Téléchargez votre programme et exécutez-le sur votre ordinateur."
    moduleMisspelt: Il n’y a pas de module `{name}` ici. Vouliez-vous dire `{other}` ?
    loopTurning: cette boucle n’était pas terminée après {count} tours.
    neverChanged: n’a jamais changé
    changing: change
    loopStuck: Aucune variable de sa condition ne change, et la condition reste donc vraie. Modifiez-en une dans la boucle.
    loopMisses: Ces valeurs évoluent-elles de façon à rendre la condition fausse, et peuvent-elles y arriver ?
    loopAlwaysTrue: "Sa condition est toujours vraie : seul un `break` ou un `return` peut y mettre fin."
    written:
      one: Votre programme a écrit ce fichier
      other: Votre programme a écrit ces fichiers
    bytes:
      one: "{count} octet"
      other: "{count} octets"
    notText: Ce fichier n’est pas du texte, et ne peut pas être affiché.

    moreHelp: Besoin de plus d’aide ? Appuyez de nouveau sur « {hint} ».
    clueTitle: Partez d’un cas
    clueTyped: Regardez ce qui se passe quand on saisit `{given}`.
    clueCode: Regardez ce qui se passe avec `{given}`.
    clueTest: Regardez le test « {name} ».
    clueSides: On attend `{expected}`, et votre programme donne `{got}`.
    clueLacks: On attend `{expected}`, et votre programme ne le donne pas.
    clueOrigin: "Votre résultat vient de :"
    offByOne: L’écart est de un. Vérifiez où vous commencez et finissez de compter, et s’il faut `<` ou `<=`.
    wrongSign: Seul le signe diffère. Une soustraction est-elle à l’envers ?
    decimals: On attend un nombre entier. `/` donne toujours un flottant, même entre entiers.
    rounding: Les nombres ne diffèrent que par leurs décimales. Regardez comment l’énoncé les arrondit ou les écrit.
    otherOrder: Tous les éléments sont là, mais dans un autre ordre.
    oneItem: Il y a un élément d’écart, au début ou à la fin. Regardez le premier et le dernier tour de votre boucle.
    puzzleHint: Assemblez les morceaux
    puzzleOffer: Le puzzle contient les lignes d’une solution, dans le désordre. Votre propre code reste tel quel.
    openPuzzle: Ouvrir le puzzle
    solutionHint: Lisez la solution
    solutionOffer: Lisez-la ligne à ligne, puis refermez-la et récrivez-la sans aide.
    noHintTitle: C’était le dernier indice
    noSolution: La solution n’est pas publiée. Suivez votre programme pas à pas, et cherchez la première ligne qui ne fait pas ce que vous attendez.

    puzzle: Puzzle
    puzzleLead: Remettez les lignes dans l’ordre, et indentez-les.
    puzzleBlank: Puis complétez le trou.
    puzzleLines: Lignes du puzzle
    puzzleKeys: Faites glisser une ligne, ou choisissez-la et utilisez les flèches du clavier.
    moveLine: "Déplacer avec les flèches : {code}"
    moveChosen: Déplacer la ligne choisie
    moveUp: Monter
    moveDown: Descendre
    indent: Indenter
    outdent: Désindenter
    linePlaced: Ligne {number} sur {count}, indentation {depth}
    blank: Trou à compléter
    fillBlank: Complétez d’abord le trou, avec un mot ou un signe de Python.
    asWritten: Les lignes sont placées comme dans la solution.
    notAsWritten: Les lignes ne sont pas placées comme dans la solution. Votre ordre convient peut-être aussi. Comparez la sortie avec l’énoncé.
    copyPuzzle: Le copier dans l’éditeur
