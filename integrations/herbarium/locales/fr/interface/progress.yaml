strings:
  progress:
    short: Progrès
    title: Mes progrès
    lead: Cochez les exercices que vous avez faits, et voyez quoi faire ensuite. Tout reste dans votre navigateur.
    markDone: Je l’ai fait
    markDoneLabel: "Je l’ai fait : {title}"
    whatNext: Et ensuite ?
    notSaved: Ce navigateur ne laisse pas le site enregistrer vos progrès.
    count: "Faits : {count} sur {total}"
    myClass: Où en est ma classe
    homework: Donnés jusqu’ici
    practice: Pour s’entraîner
    discovery: Pour apprendre du nouveau
    finished: Vous avez tout fait. Bravo !
    done: Faits
    imparted:
      one: Compter le programme que j’ai fait
      other: Compter les {count} programmes que j’ai faits
    export: Exporter
    import: Importer
    reset: Tout effacer
    undo: Annuler
    imported:
      one: "{count} programme a été ajouté."
      other: "{count} programmes ont été ajoutés."
    unreadable: Ce fichier ne contient pas de progrès que ce site sache lire.
    erased: Vos progrès sont effacés.
    path: Parcours
    pathLead: Quelques exercices qui mènent à un but par petites étapes, à partir de ce que vous savez.
    pathToProgram: Parcours vers cet exercice
    pathToTaxon: Parcours vers cette notion
    goal: But
    chooseGoal: Un exercice ou une notion
    noGoal: Choisissez un exercice ou une notion à atteindre.
    unknownGoal: Ce but n’est pas dans le catalogue. Choisissez-en un autre.
    ready: Vous pouvez passer directement à « {title} ».
    steps:
      one: "{count} étape vers « {title} »"
      other: "{count} étapes vers « {title} »"
