import { defineStrings } from "../format.ts";

export const home = defineStrings({
  browse: "Browse the programs",
  explore: "Find what you can do now",
  lessons: "Follow the lessons",
  start: "Start small",
  startLead: "The programs that need the fewest concepts.",
  families: "Browse by concept",
  familiesLead: "Each program is tagged with the concepts that it uses, line by line.",
  wholeTaxonomy: "See the whole taxonomy",
});
