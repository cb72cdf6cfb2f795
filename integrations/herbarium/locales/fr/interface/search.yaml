strings:
  search:
    title: Rechercher
    placeholder: Programmes et notions
    help: Tapez des mots d’un titre ou d’un énoncé, une notion, ou une partie d’un nom.
    loading: Recherche…
    unavailable: La recherche n’a pas pu être chargée. Vérifiez la connexion et rechargez la page.
    nothing: Rien ne correspond à « {query} ».
    narrow: ajoutez un mot pour affiner
    results: Résultats
    programs: Programmes
    concepts: Notions
    close: Fermer
