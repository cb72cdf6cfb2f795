import { defineStrings } from "./define.ts";

export const program = defineStrings({
  en: {
    statement: "Statement",
    source: "Code",
    copy: "Copy",
    copied: "Copied",
    copyFailed: "Selected: press Ctrl+C",
    download: "Download",
    withheld: "The code of this program is not published.",
    concepts: "Concepts",
    conceptsHelp:
      "Choose line numbers to see a concept in the code, or a line to see its concepts.",
    onLines: "{concept}: lines {lines}",
    line: "Line {number}",
    noConcept: "No concept on this line.",
    clear: "Clear",
    imports: "Imports",
    importedBy: "Imported by",
    invalid: "This program is not valid Python",
    fault: "Line {line}: {message}",
  },
  fr: {
    statement: "Énoncé",
    source: "Code",
    copy: "Copier",
    copied: "Copié",
    copyFailed: "Sélectionné : faites Ctrl+C",
    download: "Télécharger",
    withheld: "Le code de ce programme n’est pas publié.",
    concepts: "Notions",
    conceptsHelp:
      "Choisissez des numéros pour voir une notion dans le code, ou une ligne pour voir ses notions.",
    onLines: "{concept} : lignes {lines}",
    line: "Ligne {number}",
    noConcept: "Aucune notion sur cette ligne.",
    clear: "Effacer",
    imports: "Importe",
    importedBy: "Importé par",
    invalid: "Ce programme n’est pas du Python valide",
    fault: "Ligne {line} : {message}",
  },
});
