import type { Convention } from "../convention.ts";

export const convention: Convention = { name: "Gradescope", folders: { autograder: "tooling" } };
