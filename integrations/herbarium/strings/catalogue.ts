import { defineStrings } from "./define.ts";

export const catalogue = defineStrings({
  en: {
    title: "Programs",
    lead: "Every program of the collection, folder by folder.",
    folders: "Folders",
    topLevel: "Top level",
    empty: "No program is published yet.",
  },
  fr: {
    title: "Programmes",
    lead: "Tous les programmes de la collection, dossier par dossier.",
    folders: "Dossiers",
    topLevel: "Racine",
    empty: "Aucun programme n’est encore publié.",
  },
});
