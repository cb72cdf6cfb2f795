import { defineStrings } from "./define.ts";

export const taxon = defineStrings({
  en: {
    commands: "Use this concept in the explorer",
    include: "I want to practise it",
    exclude: "It is too early",
    impart: "I know it",
    example: "Example",
    children: "More specific concepts",
    programs: "Programs, simplest first",
    more: { one: "and {count} other place", other: "and {count} other places" },
  },
  fr: {
    commands: "Employer cette notion dans l’explorateur",
    include: "Je veux la travailler",
    exclude: "C’est trop tôt",
    impart: "Je la connais",
    example: "Exemple",
    children: "Notions plus précises",
    programs: "Programmes, du plus simple au plus riche",
    more: { one: "et {count} autre endroit", other: "et {count} autres endroits" },
  },
});
