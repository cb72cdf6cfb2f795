import fc from "fast-check";
import { matchSyllabus } from "../../src/course/syllabus/match.ts";
import { readSyllabus } from "../../src/course/syllabus/read.ts";
import { indexPrograms } from "../../src/pipeline/index-programs.ts";
import { unwatched } from "../../src/model/watchdog.ts";
import { program } from "../pipeline/collection.ts";

/** `tagged("a.py", "flow/loop var")` */
export const tagged = (path, taxa, options = {}) =>
  program(path, Object.fromEntries(taxa.split(" ").map((name) => [name, "1"])), options);

export const indexOf = (programs) => indexPrograms(programs).index;

/** Lessons are given as objects, JSON being YAML, or as the text of a whole syllabus. */
export function courseOf(programs, lessons) {
  const titled = () => lessons.map((lesson) => JSON.stringify({ title: "A lesson", ...lesson }));
  const text = typeof lessons === "string" ? lessons : `lessons:\n- ${titled().join("\n- ")}`;
  return matchSyllabus(readSyllabus("syllabus.yaml", text), {
    index: indexOf(programs),
    watchdog: unwatched,
    isTaxon: (name) => name === "flow/assertion",
  });
}

export const paths = (steps) => steps.map(({ program }) => program.path);
export const names = (taxa) => taxa.map(({ name }) => name);

export const PROGRAMS = [
  tagged("hello.py", "call/print", { sloc: 1 }),
  tagged("echo.py", "call/print call/input", { sloc: 2 }),
  tagged("greet.py", "call/print", { sloc: 3 }),
  tagged("loops/count.py", "call/print flow/loop/for", { sloc: 2 }),
  tagged("loops/wait.py", "call/input flow/loop/while", { sloc: 3 }),
  tagged("loops/both.py", "flow/loop/for flow/loop/while", { sloc: 6 }),
  tagged("loops_again.py", "flow/loop/for", { sloc: 4 }),
  tagged("tool.py", "def/function"),
  tagged("user.py", "call/print", { importations: ["tool.py"] }),
  tagged("broken.py", "meta/ast/SyntaxError"),
];

const taxon = fc
  .array(fc.constantFrom("a", "b", "c"), { minLength: 1, maxLength: 4 })
  .map((parts) => parts.join("/"));

/** Small collections, with invalid programs, and imports that may form cycles. */
export const collections = (maxLength = 12, mostImports = 1) =>
  fc
    .array(
      fc.record({
        taxa: fc.array(taxon, { minLength: 1, maxLength: 5 }),
        imports: fc.array(fc.nat(), { maxLength: mostImports }),
        luck: fc.nat(9),
      }),
      { minLength: 1, maxLength },
    )
    .map((drafts) =>
      drafts.map(({ taxa, luck }, rank) => {
        const reached = new Set([rank]);
        for (const id of reached) {
          for (const other of drafts[id].imports) reached.add(other % drafts.length);
        }
        reached.delete(rank);
        const importations = [...reached].map((id) => `p${id}.py`).sort();
        const own = luck === 9 ? "meta/ast/SyntaxError" : taxa.join(" ");
        return tagged(`p${rank}.py`, own, { importations, sloc: luck + 1 });
      }),
    );

export const SEEDED = { seed: 6, numRuns: 100 };
