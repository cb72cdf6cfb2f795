strings:
  explorer:
    title: Explorateur
    lead: Dites ce que votre classe connaît et ce qu’elle doit travailler. Les programmes sont classés selon ce qu’il reste à apprendre.
    needsScript: L’explorateur a besoin de JavaScript.
    loading: Chargement du catalogue…
    loadFailed: Le catalogue n’a pas pu être chargé. Vérifiez la connexion, puis rechargez la page.
    unknownVersion: Ce lien vient d’une autre version de l’explorateur, et n’a pas pu être lu.
    pipeline: Pipeline
    addCommand: Ajouter une commande
    include: Inclure
    includeHelp: Garder ce qui exerce une notion
    exclude: Exclure
    excludeHelp: Écarter ce qui vient trop tôt
    impart: Acquérir
    impartHelp: Dire ce qui est déjà connu
    hide: Masquer
    hideHelp: Alléger la liste, à coûts inchangés
    includeAny: "Inclure : au moins un"
    includeAll: "Inclure : tous à la fois"
    excludeAny: "Exclure : au moins un"
    excludeAll: "Exclure : tous à la fois"
    impartAny: Tenir pour acquis
    hideAny: Masquer à l’affichage
    command: Commande {number}
    operation: Opération de la commande {number}
    removeCommand: Retirer la commande {number}
    remove: Retirer {name}
    addCriterion: Ajouter une notion ou un programme
    criterionPlaceholder: Notion, programme…
    folder: Dossier {name}
    usePattern: Employer comme motif
    nothingFound: Aucun résultat
    noConcept: Aucune notion ne correspond à « {name} ».
    noProgram: Aucun programme ne correspond à « {name} ».
    noRelation: "Seuls Inclure et Exclure acceptent une relation : celle-ci est ignorée."
    didYouMean: Vouliez-vous dire « {name} » ?
    knownConcepts:
      one: "{count} notion ne coûte plus rien"
      other: "{count} notions ne coûtent plus rien"
    hiddenConcepts:
      one: "{count} notion masquée"
      other: "{count} notions masquées"
    suggestions: Suggestions
    removed:
      one: "{count} retiré"
      other: "{count} retirés"
    hidden:
      one: "{count} masqué"
      other: "{count} masqués"
    remaining:
      one: "{count} restant"
      other: "{count} restants"
    removedBy: Programmes écartés par la commande {number}
    shell: Un navigateur ne peut pas lancer une commande shell.
    shellHint: Lancez ce pipeline avec « herbarium recommend », ou listez ce que la commande affiche.
    runaway: "{name} prend trop de temps : le calcul a été arrêté."
    runawayHint: Simplifiez ce critère ou retirez-le.
    tooLong: Ce pipeline est trop long pour être affiché ici. Modifiez son texte.
    text: Modifier le texte
    textLabel: Texte du pipeline
    line: Ligne {number}
    load: Ouvrir
    save: Enregistrer pipe.py
    clear: Effacer
    unreadable: "{name} n’est pas un pipeline lisible."
    cost: Coûts
    teaching: "Pédagogique : surtout les constructions"
    zeno: "Zénon : les détails coûtent moins"
    linear: "Linéaire : chaque branche de la taxonomie coûte 1"
    named: Pipelines tout prêts
    open: Ouvrir dans l’explorateur
    close: Fermer
