import { defineStrings } from "../format.ts";

export const program = defineStrings({
  source: "Code",
  copy: "Copy",
  copied: "Copied",
  copyFailed: "Selected: press Ctrl+C",
  download: "Download",
  unfold: "Show the docstring",
  withheld: "The code of this program is not published.",
  concepts: "Concepts",
  conceptsHelp: "Choose line numbers to see a concept in the code, or a line to see its concepts.",
  onLines: "{concept}: lines {lines}",
  line: "Line {number}",
  noConcept: "No concept on this line.",
  clear: "Clear",
  imports: "Imports",
  importedBy: "Imported by",
  neighbours: "In the same folder",
  invalid: "This program is not valid Python",
  fault: "Line {line}: {message}",
});
