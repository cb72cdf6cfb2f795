import { defineStrings } from "../format.ts";

export const taxon = defineStrings({
  commands: "Use this concept in the explorer",
  include: "I want to practise it",
  exclude: "It is too early",
  impart: "I know it",
  example: "Example",
  children: "More specific concepts",
  programs: "Programs, simplest first",
  more: { one: "and {count} other place", other: "and {count} other places" },
});
