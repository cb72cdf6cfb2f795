import { defineStrings } from "../format.ts";

export const search = defineStrings({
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
});
