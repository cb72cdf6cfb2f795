import { defineStrings } from "../format.ts";

export const taxonomy = defineStrings({
  title: "Concepts",
  lead: "Every concept that the programs use, from the broadest to the finest. The wider a slice, the more it is used.",
  chart: "Sunburst of the concepts, sized by use. The tree beside it has the same content.",
  help: "Choose a slice to zoom in, and the centre to zoom out.",
  tree: "Tree of concepts",
  uses: { one: "{count} use", other: "{count} uses" },
  zoomOut: "Zoom out",
  open: "Open this concept",
});
