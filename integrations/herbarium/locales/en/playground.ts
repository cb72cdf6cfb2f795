import { defineStrings } from "../format.ts";

export const playground = defineStrings({
  title: "Playground",
  lead: "Paste a Python program to see the concepts that it uses. It is never run, and never leaves your browser.",
  leadWithRun:
    "Write or paste a Python program to see the concepts that it uses, to run it, or to follow it line by line. It never leaves your browser.",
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
});
