strings:
  program:
    source: Code
    starter: Point de départ
    solution: Solution
    showSolution: Afficher la solution
    downloadSolution: Télécharger la solution
    hint: Indice
    exercise: Exercice
    supportFiles: Autres fichiers de cet exercice
    downloadCode: Télécharger le code
    copy: Copier
    copied: Copié
    copyFailed: "Sélectionné : faites Ctrl+C"
    download: Télécharger
    unfold: Afficher la docstring
    withheld: Le code de ce programme n’est pas publié.
    requires: Votre réponse doit utiliser
    forbids: Votre réponse ne doit pas utiliser
    concepts: Notions
    allConcepts:
      one: "{count} notion en tout"
      other: Toutes les notions ({count})
    conceptsHelp: Choisissez des numéros pour voir une notion dans le code, ou une ligne pour voir ses notions.
    onLines: "{concept} : lignes {lines}"
    line: Ligne {number}
    noConcept: Aucune notion sur cette ligne.
    clear: Effacer
    imports: Importe
    importedBy: Importé par
    neighbours: Dans l’ordre du cours
    invalid: Ce programme n’est pas du Python valide
    fault: "Ligne {line} : {message}"
