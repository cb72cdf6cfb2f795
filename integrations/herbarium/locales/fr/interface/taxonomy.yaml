strings:
  taxonomy:
    title: Notions
    lead: Toutes les notions employées, des plus générales aux plus fines. Plus un secteur est large, plus la notion sert.
    chart: Diagramme en soleil des notions, selon leur emploi. L’arbre voisin a le même contenu.
    help: Choisissez un secteur pour zoomer, et le centre pour revenir.
    tree: Arbre des notions
    uses:
      one: "{count} emploi"
      other: "{count} emplois"
    zoomOut: Revenir
    open: Ouvrir cette notion
