strings:
  results:
    title: Résultats
    count:
      one: "{count} programme sur {total}"
      other: "{count} programmes sur {total}"
    empty: Il ne reste aucun programme. Retirez ou assouplissez une commande.
    stale: Le pipeline contient une erreur. Les résultats suivront dès qu’elle sera corrigée.
    ranges: Programmes par coût d’apprentissage
    costHelp: Le coût d’un programme est la somme de ceux de ses notions non acquises.
    new: Nouveau
    free: Rien de nouveau à apprendre
    below: Coût inférieur à {high}
    range: Coût de {low} à {high}
    invalid: Sans code Python valide
    cost: coût {cost}
    more: En afficher {count} de plus
    moreConcepts: "{count} de plus"
    why: Pourquoi ?
    whyLabel: Pourquoi ? {title}
    whyAny: Pourquoi retenu, ou écarté ?
    isIn: Ce programme figure dans les résultats.
    isOut: Ce programme ne figure pas dans les résultats.
    passes: le laisse passer
    rejects: l’écarte
    has: "Correspond à : {names}."
    lacks: "Ne correspond pas à : {names}."
    imports: "Importe : {names}."
    seen: Il a déjà été étudié ou fait.
    newConcepts: Notions nouvelles, avec leur coût
    imported: importée
    choose: Ajouter {title} à la fiche
    worksheet: Fiche
    worksheetOf: Ouvrir la fiche ({count})
    worksheetHelp: Cochez des programmes dans la liste pour réunir leurs énoncés sur une fiche.
    sheetTitle: Titre de la fiche
    print: Imprimer
    untick: Tout décocher
    statementFailed: Cet énoncé n’a pas pu être chargé.
    markdown: Markdown
    csv: CSV
    download: Télécharger en {format}
    copyLink: Copier le lien
    copied: Lien copié
    copyFailed: Copiez la barre d’adresse
    program: Programme
    costColumn: Coût
    newColumn: Notions nouvelles
