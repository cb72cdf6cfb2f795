/** Whether a program lies where a course would keep the solutions of a document. */
import { withoutExtension } from "../../../model/file-kinds.ts";
import {
  isSolutionName,
  isSortingName,
  isStarterName,
  withoutRole,
} from "../../lexicon/file-names.ts";
import { foldersOf } from "../../text/files.ts";

/** Two paths from the deepest folder that holds both, less their extensions. */
export interface Fork {
  readonly depth: number;
  readonly statement: readonly string[];
  readonly answer: readonly string[];
}

export function forkOf(statement: string, answer: string): Fork {
  const [own, other] = [foldersOf(statement), foldersOf(answer)];
  const parting = own.findIndex((name, depth) => name !== other[depth]);
  const depth = parting < 0 ? own.length : parting;
  const from = (path: string): string[] => withoutExtension(path).split("/").slice(depth);
  return { depth, statement: from(statement), answer: from(answer) };
}

export function isRoleFolder(name: string): boolean {
  return [isSolutionName, isStarterName, isSortingName].some((isNamed) => isNamed(name));
}

/** Whether each folder on the way to the answer names a role, or repeats a name of the statement. */
export function isMirrored({ statement, answer }: Fork, mayBeNumbered = false): boolean {
  const names = statement.map(withoutRole);
  return answer
    .slice(0, -1)
    .every(
      (it) =>
        isRoleFolder(it) || names.includes(withoutRole(it)) || (mayBeNumbered && /\d/.test(it)),
    );
}

/** Those that lie nearest. */
export function nearest<Item extends { readonly fork: Fork }>(items: readonly Item[]): Item[] {
  const depth = Math.max(...items.map(({ fork }) => fork.depth));
  return items.filter(({ fork }) => fork.depth === depth);
}
