import { groupBy } from "../../../../model/group-by.ts";
import type { FileClaim } from "../../claims.ts";
import { looseFiles, type Candidate, type Guess } from "../guess.ts";
import { claimFolder } from "./exercise.ts";

/** Finds the outermost folders that are one exercise each. */
export const findFolderExercises: Guess = (groups, { countCopies }) => {
  const isCopied = (file: Candidate): boolean => countCopies(file) > 1;

  function search(folder: string, files: readonly Candidate[]): FileClaim[] {
    const claims = claimFolder(folder, files, isCopied);
    if (claims) return claims;
    const start = folder === "." ? 0 : folder.length + 1;
    const subfolders = groupBy(files, ({ path }) => path.slice(0, path.indexOf("/", start) + 1));
    return [...subfolders].flatMap(([path, some]) => (path ? search(path.slice(0, -1), some) : []));
  }

  return search(".", looseFiles(groups));
};
