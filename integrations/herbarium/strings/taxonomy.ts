import { defineStrings } from "./define.ts";

export const taxonomy = defineStrings({
  en: {
    title: "Concepts",
    lead: "Every concept that the programs use, from the broadest to the finest. The wider a slice, the more it is used.",
    chart: "Sunburst of the concepts, sized by use. The tree beside it has the same content.",
    help: "Choose a slice to zoom in, and the centre to zoom out.",
    tree: "Tree of concepts",
    uses: { one: "{count} use", other: "{count} uses" },
    zoomOut: "Zoom out",
    open: "Open this concept",
  },
  fr: {
    title: "Notions",
    lead: "Toutes les notions employées, des plus générales aux plus fines. Plus un secteur est large, plus la notion sert.",
    chart: "Diagramme en soleil des notions, selon leur emploi. L’arbre voisin a le même contenu.",
    help: "Choisissez un secteur pour zoomer, et le centre pour revenir.",
    tree: "Arbre des notions",
    uses: { one: "{count} emploi", other: "{count} emplois" },
    zoomOut: "Revenir",
    open: "Ouvrir cette notion",
  },
});
