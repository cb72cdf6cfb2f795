strings:
  relations:
    add: Relation
    addTo: Ajouter une relation à la commande {number}
    title: Relier des notions par leurs lignes
    help: Cherchez une notion à un endroit précis, comme une conditionnelle dans une boucle.
    concept: Notion {number}
    choose: Choisir une notion
    relation: Relation {number}
    negations: Négations
    which: qui
    quoted: « {name} »
    extend: Enchaîner une autre relation
    shorten: Retirer la dernière
    count:
      one: "{count} programme convient"
      other: "{count} programmes conviennent"
    incomplete: Choisissez chaque notion.
    apply: Appliquer
    contains: contient
    during: est dans
    equals: a les mêmes lignes que
    before: précède
    after: suit
    starts: commence
    started by: commence par
    finishes: termine
    finished by: se termine par
    meets: finit là où commence
    met by: commence là où finit
    overlaps: chevauche le début de
    overlapped by: chevauche la fin de
    not contains: ne contient pas
    not during: n’est pas dans
    not equals: n’a pas les mêmes lignes que
    not before: ne précède pas
    not after: ne suit pas
    not starts: ne commence pas
    not started by: ne commence pas par
    not finishes: ne termine pas
    not finished by: ne se termine pas par
    not meets: ne finit pas là où commence
    not met by: ne commence pas là où finit
    not overlaps: ne chevauche pas le début de
    not overlapped by: ne chevauche pas la fin de
