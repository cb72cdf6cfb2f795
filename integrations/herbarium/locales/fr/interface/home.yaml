strings:
  home:
    browse: Trouver un exercice
    explore: "Pour les enseignants : l’explorateur"
    lessons: Suivre les leçons
    practise: Que voulez-vous travailler ?
    start: Pour commencer
    startLead: Les programmes qui demandent le moins de notions.
    families: Parcourir par notion
    familiesLead: Chaque programme est étiqueté, ligne par ligne, des notions qu’il emploie.
    wholeTaxonomy: Voir toute la taxonomie
