strings:
  catalogue:
    title: Programmes
    lead: Tous les exercices de la collection, dans l’ordre du cours.
    folders: Dossiers
    topLevel: Racine
    empty: Aucun programme n’est encore publié.
