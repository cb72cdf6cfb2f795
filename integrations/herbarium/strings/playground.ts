import { defineStrings } from "./define.ts";

export const playground = defineStrings({
  en: {
    title: "Playground",
    lead: "Paste a Python program to see the concepts that it uses. It is never run, and never leaves your browser.",
    needsScript: "The playground needs JavaScript.",
    program: "Your program",
    placeholder: "Type or paste Python here",
    showExample: "Example",
    empty: "Empty",
    loading: "Loading…",
    nothing: "They show as soon as there is a valid program.",
    runaway: "This program took too long to analyse. Try a shorter one.",
    failure: "This program could not be analysed: {message}",
    unavailable: "The playground could not be loaded. Check the connection, then reload the page.",
    example: `def count_vowels(word):
    count = 0
    for letter in word:
        if letter in "aeiou":
            count += 1
    return count


print(count_vowels("herbarium"))
`,
  },
  fr: {
    title: "Bac à sable",
    lead: "Collez un programme Python pour voir les notions qu’il emploie. Il n’est jamais exécuté et ne quitte pas votre navigateur.",
    needsScript: "Le bac à sable a besoin de JavaScript.",
    program: "Votre programme",
    placeholder: "Tapez ou collez du Python ici",
    showExample: "Exemple",
    empty: "Vider",
    loading: "Chargement…",
    nothing: "Elles s’affichent dès que le programme est valide.",
    runaway: "L’analyse de ce programme a pris trop de temps. Essayez-en un plus court.",
    failure: "Ce programme n’a pas pu être analysé\u00a0: {message}",
    unavailable:
      "Le bac à sable n’a pas pu être chargé. Vérifiez la connexion et rechargez la page.",
    example: `def compter_voyelles(mot):
    compte = 0
    for lettre in mot:
        if lettre in "aeiouy":
            compte += 1
    return compte


print(compter_voyelles("herbier"))
`,
  },
});
