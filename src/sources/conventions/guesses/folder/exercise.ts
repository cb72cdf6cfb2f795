/** Decides whether a folder is one exercise, in three steps: its files, their roles, what is left. */
import { stemOf } from "../../../text/files.ts";
import type { FileClaim, Grounds, Role } from "../../claims.ts";
import type { Candidate } from "../guess.ts";
import { isNamedHelper, isNamedMain, solutionSign } from "../names.ts";
import { importedBy } from "../signs.ts";
import { inventoryOf, type Inventory } from "./inventory.ts";
import { findSolution, findStarter, type Solution } from "./programs.ts";
import { isDocument, statementsOf } from "./statements.ts";

interface Placed extends Grounds {
  readonly file: Candidate;
  readonly role: Role;
}

/** The claims that make one exercise of a folder, if it is one. `files` lie in it, at any depth. */
export function claimFolder(
  folder: string,
  files: readonly Candidate[],
  isCopied: Inventory["isCopied"],
): FileClaim[] | undefined {
  const inventory = inventoryOf(folder, files, isCopied);
  const solution = inventory && findSolution(inventory);
  if (!solution) return undefined;

  const { main, grounds } = solution;
  const placed = placeFiles(inventory, solution);
  const taken = new Set([main, ...placed.map(({ file }) => file)]);
  const notes = inventory.pages.filter((page) => !taken.has(page));
  const strangers = inventory.programs.filter((program) => !taken.has(program));
  if (notes.some(isDocument) || !tolerates(strangers, inventory, solution)) return undefined;

  const why = `it lies in the folder of ${main.path}, and is no part of its statement`;
  return [
    { path: main.path, folder, ...grounds },
    ...placed.map(({ file, ...claim }) => ({ path: file.path, belongsWith: main.path, ...claim })),
    ...notes.map(({ path }): FileClaim => ({ path, passedOver: "notes", evidence: "name", why })),
  ];
}

function placeFiles(inventory: Inventory, solution: Solution): Placed[] {
  const { main, variants } = solution;
  const { ownPages, programs, tests } = inventory;
  const others = programs.filter((file) => file !== main && !variants.includes(file));
  const starter = findStarter(others, inventory, solution);
  const rest = others.filter((file) => file !== starter?.file);
  const imported = importedBy([main, ...tests, ...(starter ? [starter.file] : [])], rest);
  const byName = (role: Role, why: string) => (file: Candidate) =>
    ({ file, role, evidence: "name", why }) as const;

  return [
    ...statementsOf(ownPages, main).map(byName("statement", "it is named like a statement")),
    ...(starter ? [{ ...starter, role: "starter" as const }] : []),
    ...tests.map((file): Placed => ({
      file,
      role: "test",
      evidence: file.evidence,
      why: file.why,
    })),
    ...variants.map(byName("variant", "it is named like another solution")),
    ...rest.flatMap((file): Placed | [] => {
      const why = imported.has(file)
        ? "the exercise imports it"
        : whySupport(file, inventory, solution);
      return why ? { file, role: "support", evidence: "content", why } : [];
    }),
  ];
}

/** Why a program that nothing imports is no exercise of its own either. */
function whySupport(
  file: Candidate,
  { isOwn, isCopied }: Inventory,
  { main, isNamed }: Solution,
): string | undefined {
  if (file.role === "support") return file.why;
  if (isCopied(file)) return "other folders have the same file";
  if (!isOwn(file)) return undefined;
  if (main.hidden || main.role === "solution") return "it lies beside the solution";
  if (isNamedHelper(file.path)) return "it is named like a helper";
  return isNamed && isNamedMain(file.path) ? "it runs the solution" : undefined;
}

/** Whether the folder stays one exercise beside programs that have no role in it. */
function tolerates(
  strangers: readonly Candidate[],
  { folder, programs, hasStatement, isOwn }: Inventory,
  { main, variants }: Solution,
): boolean {
  // `exercises/a.py` and `solutions/a.py` are paired by their names.
  if (programs.some((file) => !isOwn(file) && stemOf(file.path) === stemOf(main.path)))
    return false;
  // One stray script does not break up an exercise that has a statement.
  if (strangers.length <= (hasStatement && folder !== "." && strangers.every(isOwn) ? 1 : 0))
    return true;
  // A README beside a file that is only called "solution" is its statement, whatever else is there.
  const isPlain = variants.length > 0 || solutionSign(main.path) === "name";
  return isPlain && hasStatement && folder !== "." && strangers.every(isOwn);
}
