import { defineStrings } from "../format.ts";

export const home = defineStrings({
  browse: "Find an exercise",
  explore: "For teachers: the explorer",
  lessons: "Follow the lessons",
  practise: "What do you want to practise?",
  start: "Start small",
  startLead: "The programs that need the fewest concepts.",
  families: "Browse by concept",
  familiesLead: "Each program is tagged with the concepts that it uses, line by line.",
  wholeTaxonomy: "See the whole taxonomy",
});
