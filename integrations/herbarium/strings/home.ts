import { defineStrings } from "./define.ts";

export const home = defineStrings({
  en: {
    browse: "Browse the programs",
    explore: "Find what you can do now",
    lessons: "Follow the lessons",
    start: "Start small",
    startLead: "The programs that need the fewest concepts.",
    families: "Browse by concept",
    familiesLead: "Each program is tagged with the concepts that it uses, line by line.",
    wholeTaxonomy: "See the whole taxonomy",
  },
  fr: {
    browse: "Parcourir les programmes",
    explore: "Trouver ce qui est à votre portée",
    lessons: "Suivre les leçons",
    start: "Pour commencer",
    startLead: "Les programmes qui demandent le moins de notions.",
    families: "Parcourir par notion",
    familiesLead: "Chaque programme est étiqueté, ligne par ligne, des notions qu’il emploie.",
    wholeTaxonomy: "Voir toute la taxonomie",
  },
});
