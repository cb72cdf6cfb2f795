strings:
  levels:
    level: Niveau
    keyConcepts: Notions clés
    beginner: Débutant
    easy: Facile
    intermediate: Intermédiaire
    advanced: Avancé
    expert: Expert
    construct: À enseigner
    name: Se trouve dans la documentation
    description: Rien de plus à apprendre
