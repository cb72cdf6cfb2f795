import { defineStrings } from "../format.ts";

export const exam = defineStrings({
  title: "Exam builder",
  lead: "Choose what to test, and get a few programs that the class has not seen and that need nothing untaught.",
  build: "Build an exam",
  when: "When",
  topics: "Concepts to test",
  add: "Search for a concept",
  ideas: "Ideas that an unseen program covers",
  noTopic: "Choose at least one concept.",
  proposal: "Proposal",
  summary: {
    one: "{count} program. Concepts covered: {covered} of {total}.",
    other: "{count} programs. Concepts covered: {covered} of {total}.",
  },
  replace: "Replace",
  replaceLabel: "Replace {title}",
  restore: { one: "Bring back the one replaced", other: "Bring back the {count} replaced" },
  worksheet: "Make a worksheet in the explorer",
  gaps: "Not covered",
  unused: "No program features it.",
  seen: "Each program that features it has been studied, assigned or replaced.",
  noRoom: "It would take one more program.",
  later: "It is not taught until lesson {number}.",
  never: "No lesson teaches it.",
  outOfReach: "Each unseen program that features it needs something untaught. The nearest is:",
});
