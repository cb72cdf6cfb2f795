strings:
  home:
    browse: Parcourir les programmes
    explore: Trouver ce qui est à votre portée
    lessons: Suivre les leçons
    start: Pour commencer
    startLead: Les programmes qui demandent le moins de notions.
    families: Parcourir par notion
    familiesLead: Chaque programme est étiqueté, ligne par ligne, des notions qu’il emploie.
    wholeTaxonomy: Voir toute la taxonomie
