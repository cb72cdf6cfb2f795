import { defineStrings } from "../format.ts";

export const catalogue = defineStrings({
  title: "Programs",
  lead: "Every program of the collection, folder by folder.",
  folders: "Folders",
  topLevel: "Top level",
  empty: "No program is published yet.",
});
