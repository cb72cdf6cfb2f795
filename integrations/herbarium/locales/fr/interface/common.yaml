strings:
  common:
    title: Herbarium
    description: Des exercices Python, classés selon les notions qu’ils emploient.
    skip: Aller au contenu
    navigation: Catalogue
    menu: Menu
    breadcrumbs: Vous êtes ici
    darkTheme: Thème sombre
    credit: Récolté avec Herbarium
    programs:
      one: "{count} programme"
      other: "{count} programmes"
    concepts:
      one: "{count} notion"
      other: "{count} notions"
    lines:
      one: "{count} ligne"
      other: "{count} lignes"
    invalid: Invalide
    noCode: Sans solution
    statementOnly: Énoncé seul
    showCode: Afficher le code
    pages: Pages
    page: Page {number}
    previous: Précédent
    next: Suivant
    outdated: Le site a été mis à jour depuis l’ouverture de cette page.
    reload: Recharger la page
    notFoundTitle: Page introuvable
    notFoundText: Il n’y a pas de page à cette adresse. Elle a peut-être été déplacée ou renommée.
    backHome: Retour à l’accueil
