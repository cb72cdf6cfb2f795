import { defineStrings } from "./define.ts";

export const search = defineStrings({
  en: {
    title: "Search",
    placeholder: "Programs and concepts",
    help: "Type words of a title or a statement, a concept, or part of a name.",
    loading: "Searching…",
    unavailable: "The search could not be loaded. Check the connection, then reload the page.",
    nothing: "Nothing matches “{query}”.",
    narrow: "add a word to narrow them down",
    results: "Results",
    programs: "Programs",
    concepts: "Concepts",
    close: "Close",
  },
  fr: {
    title: "Rechercher",
    placeholder: "Programmes et notions",
    help: "Tapez des mots d’un titre ou d’un énoncé, une notion, ou une partie d’un nom.",
    loading: "Recherche…",
    unavailable:
      "La recherche n’a pas pu être chargée. Vérifiez la connexion et rechargez la page.",
    nothing: "Rien ne correspond à «\u00a0{query}\u00a0».",
    narrow: "ajoutez un mot pour affiner",
    results: "Résultats",
    programs: "Programmes",
    concepts: "Notions",
    close: "Fermer",
  },
});
