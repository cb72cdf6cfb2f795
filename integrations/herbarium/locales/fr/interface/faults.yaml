strings:
  faults:
    quoted: « {text} »
    aString: une chaîne
    anFString: une f-string
    aLiteral: un littéral
    aCall: un appel de fonction
    aComparison: une comparaison
    aTuple: un tuple
    aList: une liste
    anExpression: une expression
    aStarredExpression: une expression étoilée
    anAnnotation: une annotation
    theParameter: le paramètre
    theTypeParameter: le paramètre de type
    theKeywordArgument: l’argument nommé
    theCapturedName: le nom capturé
    theKey: la clé
    theAttribute: l’attribut

    noBreakSpace: le code contient une espace insécable (U+{code})
    noBreakSpaceHint: Tapez une espace ordinaire à la place.
    specialSpace: le code contient une espace spéciale (U+{code})
    specialSpaceHint: Tapez une espace ordinaire à la place.
    invisibleCharacter: le code contient un caractère invisible (U+{code})
    invisibleCharacterHint: Supprimez-le.
    lookalike: le caractère {character} (U+{code}) n’est pas du Python
    lookalikeHint: Tapez {meant} à la place.
    foreignCharacter: le caractère {character} (U+{code}) n’est pas du Python
    foreignCharacterHint: Supprimez-le, ou mettez-le dans une chaîne ou un commentaire.
    longInteger: l’entier long {text} est du Python 2
    longIntegerHint: Écrivez {digits}.
    leadingZero: l’entier {text} commence par un zéro
    leadingZeroHint: Écrivez {digits}.
    oldOctal: l’entier {text} commence par un zéro, qui notait l’octal en Python 2
    oldOctalHint: Écrivez {digits}, ou 0o{digits} pour un nombre octal.
    openString: la chaîne n’est jamais refermée
    openStringHint: Terminez-la par {quote}. À l’intérieur, écrivez \{quote} pour un guillemet.
    openLongString: la chaîne n’est jamais refermée
    openLongStringHint: Terminez-la par {quote}.
    finalBackslash: le fichier se termine après une barre oblique inverse
    finalBackslashHint: Supprimez-la, ou terminez l’instruction.
    strayBackslash: hors d’une chaîne, une barre oblique inverse doit terminer sa ligne
    strayBackslashHint: Supprimez ce qui la suit, même une espace ou un commentaire. Pour diviser, écrivez /.
    deepStrings: les f-strings sont imbriquées sur plus de {limit} niveaux
    deepStringsHint: Mettez les chaînes intérieures dans des variables.
    malformedEscape: la chaîne contient l’échappement mal formé {escape}
    malformedEscapeHint: "Pour une barre oblique inverse, comme dans un chemin Windows, écrivez \\\\ ou une chaîne brute : r\"…\"."
    hugeInteger: l’entier dépasse les {limit} chiffres que Python admet
    hugeIntegerHint: Écrivez-le en hexadécimal.
    deepBrackets: les parenthèses sont imbriquées au-delà des {limit} niveaux que Python admet
    deepBracketsHint: Mettez les parties intérieures dans des variables.
    strayCloser: « {text} » ne referme rien
    strayCloserHint: Supprimez ce signe, ou ajoutez le signe ouvrant.
    wrongCloser: « {text} » ne correspond pas au signe « {opener} » de la ligne {line}
    wrongCloserHint: Refermez-le d’abord par « {closer} ».
    openBracket: le signe « {opener} » n’est jamais refermé
    openBracketHint: Ajoutez « {closer} ».
    mixedIndentation: l’indentation mêle tabulations et espaces
    mixedIndentationHint: N’indentez qu’avec des espaces. Python 2 admettait le mélange.
    unalignedIndentation: l’indentation ne correspond à aucun bloc englobant
    unalignedIndentationHint: Alignez la ligne sur le bloc auquel elle appartient.
    deepBlocks: les blocs sont indentés au-delà des {limit} niveaux que Python admet
    deepBlocksHint: Déplacez les blocs intérieurs dans des fonctions.
    malformedNumber: « {text} » n’est ni un nombre ni un nom
    malformedNumberHint: Un nom ne peut pas commencer par un chiffre, et un produit demande son *.
    nullCharacter: le fichier contient un caractère nul
    nullCharacterHint: Enregistrez-le en texte brut, en UTF-8.
    openField: une « { » de la f-string n’est jamais refermée
    openFieldHint: Ajoutez la « } », ou écrivez « {{ » pour afficher une accolade.
    loneBrace: la f-string contient une « } » isolée
    loneBraceHint: Écrivez « }} » pour afficher une accolade.
    emptyField: les accolades de la f-string ne contiennent aucune expression
    emptyFieldHint: Mettez-en une, ou écrivez « {{}} » pour afficher des accolades.
    badConversion: la f-string a une conversion inconnue
    badConversionHint: Écrivez !s, !r ou !a.
    deepSpecifications: les formats de la f-string sont trop imbriqués
    deepSpecificationsHint: Construisez le format dans une variable.

    tooDeep: le code est imbriqué au-delà de la limite de {limit} niveaux
    tooDeepHint: Scindez la longue suite d’opérateurs, d’appels ou de « elif ».
    notDeletable: on ne peut pas supprimer {what}
    notDeletableHint: Mettez là une variable, un attribut ou un élément indexé.
    notAssignable: on ne peut rien affecter à {what}
    notAssignableHint: Mettez là une variable, un attribut ou un élément indexé. Pour comparer, écrivez « == ».
    parenthesisedAnnotated: la cible d’une annotation ne peut pas commencer par des parenthèses
    parenthesisedAnnotatedHint: Supprimez-les.
    oldRaise: « raise » avec une virgule est du Python 2
    oldRaiseHint: Écrivez raise Erreur("message").
    mixedHandlers: un « try » ne peut pas avoir à la fois « except » et « except* »
    mixedHandlersHint: Employez la même forme dans toutes ses clauses.
    strayInMatch: un bloc « match » ne peut contenir que des « case »
    strayInMatchHint: Pour toutes les autres valeurs, écrivez « case _: ».
    latePositionalPattern: un motif positionnel suit un motif nommé
    latePositionalPatternHint: Mettez d’abord les motifs positionnels.
    needsParentheses: cette expression ne peut pas figurer ici sans parenthèses
    needsParenthesesHint: Entourez-la de parenthèses.
    tupleParameter: un paramètre entre parenthèses est du Python 2
    tupleParameterHint: Prenez un seul paramètre, et décomposez-le dans le corps.
    misplacedParameter: le paramètre « {name} » est mal placé
    misplacedParameterHint: "L’ordre est : paramètres positionnels, /, autres paramètres, *args, paramètres nommés, **kwargs."
    elseWithTest: « else » doit être suivi d’un deux-points
    elseWithTestHint: Pour tester une autre condition, écrivez « elif ».
    notBare: « {keyword} » doit être suivi d’un deux-points
    notBareHint: Écrivez « {keyword}: ».
    unfinished: il manque quelque chose après {previous}
    unfinishedHint: Complétez l’instruction. Pour l’écrire sur plusieurs lignes, mettez-la entre parenthèses.
    badStart: "{token} ne peut pas venir en premier"
    badStartHint: Supprimez cet élément, ou ajoutez ce qui manque devant.
    juxtaposed: "{token} ne peut pas suivre {previous} ici"
    juxtaposedHint: Séparez-les par un opérateur, une virgule ou un retour à la ligne. Un texte demande des guillemets, ou un « # ».
    badSequence: "{token} ne peut pas suivre {previous} ici"
    badSequenceHint: Supprimez cet élément, ou ajoutez ce qui manque devant.
    severalTargets: "{operation} ne peut pas s’appliquer à {what}"
    severalTargetsHint: Écrivez une instruction par variable.
    unexpectedIndent: indentation inattendue
    unexpectedIndentHint: Alignez la ligne sur la précédente. Seule une ligne terminée par un deux-points ouvre un bloc.
    noColon: la ligne du « {keyword} » n’a pas de deux-points
    noColonHint: Terminez-la par « : ».
    noBlock: il manque un bloc indenté après le « {keyword} » de la ligne {line}
    noBlockHint: Indentez son corps, ou écrivez-y « pass ».
    latePositionalArgument: un argument positionnel suit un argument nommé
    latePositionalArgumentHint: Mettez d’abord les arguments positionnels.
    commaAfterIterable: une virgule suit l’itérable d’une compréhension
    commaAfterIterableHint: Mettez entre parenthèses le tuple, ou tout le générateur s’il sert d’argument.
    bareExceptionTypes: plusieurs types d’exceptions demandent des parenthèses avant « as »
    bareExceptionTypesHint: Écrivez except (A, B) as erreur.
    lateRequiredParameter: un paramètre sans valeur par défaut en suit un qui en a une
    lateRequiredParameterHint: Mettez en dernier les paramètres qui ont une valeur par défaut.
    bareStar: aucun paramètre nommé ne suit le « * » isolé
    bareStarHint: Ajoutez-en un, ou supprimez le « * ».
    starWithDefault: un paramètre étoilé ne peut pas avoir de valeur par défaut
    starWithDefaultHint: Supprimez cette valeur.
    notPattern: ce n’est pas un motif admis dans un « case »
    notPatternHint: "Joignez les variantes par « | », et mettez les tests dans une garde : case n if n > 0."
    orphanClause: le « {keyword} » ne se rattache à aucun « {owner} »
    orphanClauseHint: Alignez-le sur son « {owner} », et indentez tout ce qui les sépare.
    loneTry: le « try » de la ligne {line} n’a ni « except » ni « finally »
    loneTryHint: Ajoutez-en un après son bloc, avec l’indentation du « try ».
    loneDecorator: le décorateur de la ligne {line} ne décore rien
    loneDecoratorHint: Mettez dessous un « def » ou un « class », avec la même indentation.
    mixedStrings: des chaînes de natures différentes se suivent
    mixedStringsHint: Des octets ne se joignent qu’à des octets, et des t-strings qu’à des t-strings.
    nonAsciiBytes: des octets ne peuvent contenir que des caractères ASCII
    nonAsciiBytesHint: Écrivez les autres avec \x, ou employez "…".encode().

    nestedImportStar: « import * » est dans une fonction ou une classe
    nestedImportStarHint: Placez-le en tête du programme. Python 2 l’admettait ici.
    walrusInIterable: « := » ne peut pas affecter {name} dans l’itérable d’une compréhension
    walrusInIterableHint: Écrivez plutôt une boucle « for ».
    walrusInClass: « := » ne peut pas affecter {name} dans une compréhension du corps d’une classe
    walrusInClassHint: Écrivez plutôt une boucle « for ».
    walrusOnLoopVariable: « := » ne peut pas affecter {name} dans une compréhension dont c’est la variable
    walrusOnLoopVariableHint: Écrivez plutôt une boucle « for ».
    repeated: "{what} « {name} » apparaît deux fois"
    repeatedHint: Renommez ou supprimez l’un des deux.
    earlyWildcard: "« _ » accepte tout : les motifs suivants ne sont jamais essayés"
    earlyWildcardHint: Mettez-le en dernier.
    earlyCapture: "« {name} » accepte tout : les motifs suivants ne sont jamais essayés"
    earlyCaptureHint: Mettez-le en dernier. Pour comparer à une constante, écrivez sa valeur ou un nom avec un point.
    templatePattern: un motif ne peut être ni une f-string ni une t-string
    templatePatternHint: 'Comparez dans une garde : case texte if texte == f"…".'
    asyncGeneratorReturn: un générateur asynchrone ne peut pas renvoyer de valeur
    asyncGeneratorReturnHint: Produisez la valeur avec « yield », puis écrivez « return » seul.
    asyncYieldFrom: « yield from » est dans une fonction asynchrone
    asyncYieldFromHint: Écrivez une boucle « async for » qui produit chaque élément.
    outsideFunction: « {keyword} » est hors d’une fonction
    outsideFunctionHint: Indentez-le sous sa fonction, ou supprimez-le.
    outsideLoop: « {keyword} » est hors d’une boucle
    outsideLoopHint: Indentez-le sous sa boucle, ou supprimez-le.
    oldHandler: « except …, {name} » est du Python 2
    oldHandlerHint: Écrivez « except … as {name} ».
    unequalCaptures: les variantes du motif capturent des noms différents
    unequalCapturesHint: Donnez à chacune son propre « case ».
    loneStar: une expression étoilée est toute seule
    loneStarHint: Supprimez l’étoile, ou mettez l’expression dans une liste, un tuple ou un appel.
    yieldInComprehension: « yield » est dans une compréhension
    yieldInComprehensionHint: Écrivez une boucle « for ».
    outsideAsync: « {keyword} » est hors d’une fonction asynchrone
    outsideAsyncHint: Définissez la fonction avec « async def ».
    notInType: « {word} » ne peut pas figurer dans un type
    notInTypeHint: Calculez d’abord le type.
    earlyBareExcept: le « except » seul ne laisse rien aux suivants
    earlyBareExceptHint: Mettez-le en dernier.
    leavesGroupHandler: « {keyword} » ne peut pas quitter un bloc « except* »
    leavesGroupHandlerHint: Affectez-y une variable, et testez-la après le « try ».
    unknownFuture: __future__ ne connaît pas « {name} »
    unknownFutureHint: Vérifiez l’orthographe, ou supprimez ce nom.
    debugIsConstant: "__debug__ est une constante"
    debugIsConstantHint: Choisissez un autre nom.
    lateDeclaration: « {name} » est déclaré {keyword} après avoir servi
    lateDeclarationHint: Déclarez-le une seule fois, avant tout autre emploi. Un paramètre ne se déclare pas.
    unboundNonlocal: « {name} » est déclaré nonlocal, mais aucune fonction englobante ne le définit
    unboundNonlocalHint: Pour une variable du programme lui-même, écrivez « global ».
    annotatedDeclared: la variable {role} « {name} » ne peut pas être annotée ici
    annotatedDeclaredHint: Annotez-la là où elle est définie.
    lateRequiredTypeParameter: un paramètre de type sans valeur par défaut en suit un qui en a une
    lateRequiredTypeParameterHint: Mettez en dernier ceux qui ont une valeur par défaut.
    severalStars: plusieurs noms étoilés se partagent une séquence
    severalStarsHint: Gardez une seule étoile.

    keywordAsName: « {keyword} » est un mot-clé, pas un nom
    keywordAsNameHint: Choisissez un autre nom.
    newKeywordAsName: « {keyword} » est un mot-clé, pas un nom
    newKeywordAsNameHint: Choisissez un autre nom. C’en était un en Python 2.
    assignmentInExpression: « = » ne peut pas figurer dans une expression
    assignmentInExpressionHint: "Pour comparer, écrivez « == ». Dans un dictionnaire, écrivez clé: valeur. Un argument nommé porte un simple nom."
    badTarget: on ne peut rien affecter à {what}
    badTargetHint: La variable se met à gauche, et son nom ne contient ni espace ni tiret. Pour comparer, écrivez « == ».
    foreignWord: Python n’a pas de « {text} »
    foreignWordHint: Écrivez « {meant} ».
    foreignArrow: Python n’a pas de « => »
    foreignArrowHint: Écrivez « >= » pour comparer, ou « lambda » pour une fonction.
    foreignConditional: Python n’a pas de « ? »
    foreignConditionalHint: Écrivez a if test else b.
    foreignThen: Python n’a pas de « {text} »
    foreignThenHint: Écrivez un simple deux-points.
    foreignNew: Python n’a pas de « new »
    foreignNewHint: Écrivez seulement le nom de la classe, comme dans Point(1, 2).
    foreignLoop: Python n’a pas de « {text} »
    foreignLoopHint: Écrivez une boucle « while » ou « for ».
    foreignExtends: Python n’a pas de « extends »
    foreignExtendsHint: "Mettez la classe mère entre parenthèses : class Fille(Mere)."
    spaceInName: le nom « {first} {second} » contient une espace
    spaceInNameHint: Écrivez {first}_{second}.
    splitOperator: une espace coupe l’opérateur « {text}= »
    splitOperatorHint: Supprimez-la.
    assignmentInTest: « = » affecte, et ne peut pas figurer dans un test
    assignmentInTestHint: Pour comparer, écrivez « == ».
    noCondition: le « {text} » n’a pas de condition
    noConditionHint: Mettez-en une après « {text} ».
    halfComparison: la comparaison qui suit « {text} » n’a pas de membre gauche
    halfComparisonHint: Répétez la valeur, comme dans x > 0 and x < 9.
    semicolonForColon: la ligne du « {text} » n’a pas de deux-points
    semicolonForColonHint: Écrivez « : » au lieu de « ; ».
    comparisonPattern: un motif ne peut pas être une comparaison
    comparisonPatternHint: "Écrivez une garde : case n if n > 0."
    strayCase: le « case » est hors d’un « match »
    strayCaseHint: Indentez-le sous une ligne « match ».
    forWithoutIn: le « for » n’a pas de « in »
    forWithoutInHint: Écrivez for element in elements.
    forWithoutVariable: le « for » n’a pas de variable avant « in »
    forWithoutVariableHint: Écrivez for element in elements.
    namelessFunction: la fonction n’a pas de nom
    namelessFunctionHint: Écrivez def nom(…).
    defWithoutParentheses: la fonction n’a pas de parenthèses
    defWithoutParenthesesHint: Écrivez def nom(), même sans paramètre.
    splitName: le nom qui suit « {text} » n’est pas d’un seul mot
    splitNameHint: Joignez ses mots par « _ ».
    valueAsParameter: un paramètre est une valeur, pas un nom
    valueAsParameterHint: Donnez les valeurs lors de l’appel.
    colonAfterCall: un deux-points suit l’appel de {text}
    colonAfterCallHint: Supprimez-le ou, pour définir une fonction, commencez la ligne par « def ».
    missingAs: il manque « as » devant un nom
    missingAsHint: Écrivez « as » devant ce nom.
    quotedModule: un module se nomme par un simple mot
    quotedModuleHint: N’écrivez ni guillemets ni tirets.
    walrusStatement: « := » ne peut pas former une instruction
    walrusStatementHint: Écrivez « = ».
    noValue: rien ne suit le « = »
    noValueHint: Mettez la valeur sur la même ligne.
    callWithoutParentheses: l’appel de {text} n’a pas de parenthèses
    callWithoutParenthesesHint: Écrivez {text}(…).
    misspeltKeyword: « {text} » n’est pas un mot-clé de Python
    misspeltKeywordHint: Vouliez-vous écrire « {meant} » ?
    countingFor: une boucle « for » n’a pas de compteur à régler
    countingForHint: Écrivez for i in range(…).
    bracedBlock: Python ne met pas d’accolades autour des blocs
    bracedBlockHint: Terminez la ligne par un deux-points, et indentez le bloc.
    declaration: Python n’a pas de déclarations
    declarationHint: Supprimez « {text} ».
    foreignComment: « {text} » n’ouvre pas un commentaire
    foreignCommentHint: Écrivez « # ».
    lateFrom: le « from » vient après le « import »
    lateFromHint: Écrivez from module import nom.
    pastedPrompt: « >>> » est l’invite de l’interpréteur
    pastedPromptHint: Ne gardez que le code, sans les invites ni les réponses.
    pastedCommand: ceci est une commande, pas du Python
    pastedCommandHint: Supprimez la ligne.
    pastedFence: ceci délimite un bloc de Markdown, ce n’est pas du Python
    pastedFenceHint: Supprimez la ligne.
    mergeConflict: ceci marque un conflit de fusion
    mergeConflictHint: Résolvez le conflit.
    blank: il reste un blanc à remplir
    blankHint: Complétez-le, ou écrivez-y « ... ».
    oldInequality: « <> » est du Python 2
    oldInequalityHint: Écrivez « != ».
    oldBacktick: l’accent grave est du Python 2
    oldBacktickHint: Écrivez repr(…), ou mettez la chaîne entre guillemets.
    oldPrefix: le préfixe de chaîne « {text} » est du Python 2
    oldPrefixHint: Écrivez r"…".
    oldPrint: « {text} » sans parenthèses est du Python 2
    oldPrintHint: Écrivez {text}(…).
    missingComma: deux expressions se suivent
    missingCommaHint: Séparez-les par une virgule ou un opérateur, ou vérifiez les guillemets.
    missingElse: l’expression conditionnelle n’a pas de « else »
    missingElseHint: Écrivez « a if test else b ». Dans une compréhension, un filtre vient après le « for ».
    missingValue: une clé du dictionnaire n’a pas de valeur
    missingValueHint: "Écrivez clé: valeur."
