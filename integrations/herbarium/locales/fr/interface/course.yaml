strings:
  course:
    title: Leçons
    lead: Ce qu’enseigne chaque leçon, et les exercices que vous pouvez faire ensuite.
    numbered: "{number}. {title}"
    studied: Étudié en classe
    assigned: À faire
    studiedIn: Étudié à la leçon {number}
    assignedIn: Donné à la leçon {number}
    studiedCount: "En classe : {count}"
    assignedCount: "À faire : {count}"
    unlockedCount: "Débloqués : {count}"
    reach: "Faisables : {count} sur {total}"
    introduces: Ce qu’elle introduit
    noConcept: Cette leçon n’apporte aucune notion nouvelle.
    unlocks: Ce qu’elle débloque
    unlocksHelp: À partir de cette leçon, ces exercices ne demandent rien qui n’ait été enseigné.
    nearly: Presque faisables
    nearlyHelp: Il ne manque à ces exercices que les notions indiquées.
    more: "{count} de plus dans l’explorateur"
    nothingNew: Rien de nouveau
    newConcepts:
      one: "{count} notion nouvelle"
      other: "{count} notions nouvelles"
    newNames:
      one: "{count} petite nouveauté"
      other: "{count} petites nouveautés"
    moreConcepts: "{count} de plus"
    explore: Explorer après cette leçon
    start: Départ
    beginning: Au début
    afterLesson: "Après la leçon {number} : {title}"
    heatMap: Carte des notions
    heatLead: Où chaque notion est enseignée, puis réemployée. Un nombre compte les programmes d’une leçon qui l’emploient.
    concept: Notion
    arrives: Introduite ici
    returns: Réemployée
    early: Demandée avant d’être enseignée
    unpractised: Jamais exercée
    similar: Programmes voisins
    shares: "En commun : {concepts}"
    sharesMore: "En commun : {concepts} et {count} de plus"
    needsScript: Cette page a besoin de JavaScript.
    loading: Chargement…
    loadFailed: Le catalogue n’a pas pu être chargé. Rechargez la page pour réessayer.
