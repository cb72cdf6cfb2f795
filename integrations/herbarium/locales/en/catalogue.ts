import { defineStrings } from "../format.ts";

export const catalogue = defineStrings({
  title: "Programs",
  lead: "Every exercise of the collection, in the order of the course.",
  folders: "Folders",
  topLevel: "Top level",
  empty: "No program is published yet.",
});
