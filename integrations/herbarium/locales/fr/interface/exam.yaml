strings:
  exam:
    title: Composer un examen
    lead: Choisissez quoi évaluer, et obtenez quelques programmes que la classe n’a pas vus et qui ne demandent rien de nouveau.
    build: Composer un examen
    when: Quand
    topics: Notions à évaluer
    add: Chercher une notion
    ideas: Des idées que couvre un programme inédit
    noTopic: Choisissez au moins une notion.
    proposal: Proposition
    summary:
      one: "{count} programme. Notions couvertes : {covered} sur {total}."
      other: "{count} programmes. Notions couvertes : {covered} sur {total}."
    replace: Remplacer
    replaceLabel: Remplacer {title}
    restore:
      one: Reprendre celui écarté
      other: Reprendre les {count} écartés
    worksheet: En faire une fiche dans l’explorateur
    gaps: Non couvert
    unused: Aucun programme ne l’emploie.
    seen: Chaque programme qui l’emploie a été étudié, donné ou remplacé.
    noRoom: Il faudrait un programme de plus.
    later: Elle n’est enseignée qu’à la leçon {number}.
    never: Aucune leçon ne l’enseigne.
    outOfReach: "Chaque programme inédit qui l’emploie demande une notion non enseignée. Le plus proche :"
