import { defineStrings } from "../format.ts";

export const levels = defineStrings({
  level: "Level",
  keyConcepts: "Key concepts",
  beginner: "Beginner",
  easy: "Easy",
  intermediate: "Intermediate",
  advanced: "Advanced",
  expert: "Expert",
  construct: "To be taught",
  name: "Can be found in the documentation",
  description: "Nothing more to learn",
});
