strings:
  levels:
    level: Niveau
    keyConcepts: Notions clés
    beginner: Débutant
    easy: Facile
    intermediate: Intermédiaire
    advanced: Avancé
    expert: Expert
