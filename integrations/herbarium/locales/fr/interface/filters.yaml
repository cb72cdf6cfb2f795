strings:
  filters:
    title: Filtres
    text: Filtrer par mots
    lesson: Ce que je peux faire
    anyLesson: À tout moment du cours
    findConcept: Chercher une autre notion
    with: Avec
    without: Sans
    withConcept: Avec {concept}
    withoutConcept: Sans {concept}
    folder: Dossier
    topic: Thème
    progress: Ma progression
    done: Fait
    notDone: Pas encore fait
    sort: Trier par
    courseOrder: Ordre du cours
    levelOrder: Niveau
    titleOrder: Titre
    chosen: Filtres choisis
    remove: "Retirer : {choice}"
    clear: Tout effacer
    see:
      one: Voir {count} programme
      other: Voir {count} programmes
    more:
      one: Afficher le dernier
      other: Afficher la suite (encore {count})
    nothing: Aucun programme ne répond à tous ces choix
    explorer: Ouvrir dans l’explorateur
    loadFailed: Les filtres n’ont pas pu être chargés. Vérifiez la connexion, puis rechargez la page.
