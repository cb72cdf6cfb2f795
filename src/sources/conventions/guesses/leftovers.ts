import { isDotted } from "../../text/files.ts";
import type { FileClaim } from "../claims.ts";
import { isPlainStatement } from "./folder/statements.ts";
import { isAccessory, looseFiles, type Candidate, type Guess } from "./guess.ts";
import { isTranslation } from "./names.ts";
import { claimTooling } from "./tooling.ts";

const ALONE = { evidence: "content", why: "no exercise was found for it" } as const;

/** The files that could have been part of an exercise, but make none by themselves. */
export const passOverLeftovers: Guess = (groups) =>
  looseFiles(groups).flatMap((file): FileClaim | [] => {
    const { path, role } = file;
    if (role === "test") return claimTooling(file) ?? { path, passedOver: "test", ...ALONE };
    if (isAccessory(file)) return { path, passedOver: "tooling", ...ALONE };
    return onlyAccompanies(file) ? { path, passedOver: "notes", ...ALONE } : [];
  });

export const passOverUndeclared: Guess = (groups) =>
  groups
    .filter(({ main, isSettled }) => !isSettled && main.role !== "exercise")
    .map(({ main: { path } }) => ({
      path,
      passedOver: "skipped",
      evidence: "settings",
      why: "no rule names it",
    }));

function onlyAccompanies({ path, role, evidence }: Candidate): boolean {
  if (role && evidence === "settings") return false;
  return role === "statement" || isPlainStatement(path) || isTranslation(path) || isDotted(path);
}
