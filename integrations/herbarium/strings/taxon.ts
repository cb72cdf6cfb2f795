import { defineStrings } from "./define.ts";

export const taxon = defineStrings({
  en: {
    example: "Example",
    children: "More specific concepts",
    programs: "Programs, simplest first",
    more: { one: "and {count} other place", other: "and {count} other places" },
  },
  fr: {
    example: "Exemple",
    children: "Notions plus précises",
    programs: "Programmes, du plus simple au plus riche",
    more: { one: "et {count} autre endroit", other: "et {count} autres endroits" },
  },
});
