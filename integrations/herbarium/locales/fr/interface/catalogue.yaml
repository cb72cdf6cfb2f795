strings:
  catalogue:
    title: Programmes
    lead: Tous les programmes de la collection, dossier par dossier.
    folders: Dossiers
    topLevel: Racine
    empty: Aucun programme n’est encore publié.
