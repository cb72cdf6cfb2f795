/** Turns claims about whole exercises into claims about their files. */
import { splitSection } from "../../../model/file-kinds.ts";
import { groupBy } from "../../../model/group-by.ts";
import type { FileClaim } from "../../conventions/claims.ts";
import type { Candidate } from "../../conventions/guesses/guess.ts";
import { definedNames, namesAsCode } from "../../conventions/guesses/unsolved.ts";
import type { ExerciseClaim } from "../../conventions/pieces.ts";
import { slugOf } from "../documents/section-names.ts";

type FileAt = (path: string) => Candidate | undefined;

export function claimFiles(claims: readonly ExerciseClaim[], fileAt: FileAt): FileClaim[] {
  const sharing = groupBy(claims, ({ solution }) => solution);
  const taken = new Set<string>();
  return claims.flatMap((claim) => {
    const { solution } = claim;
    const isShared = solution !== undefined && (sharing.get(solution) ?? []).length > 1;
    return claimsOf(claim, isShared ? partOf(claim, fileAt(solution), taken) : solution, fileAt);
  });
}

/** A statement gets those functions and classes of a shared script that it names, if it names any. */
function partOf(
  { statements }: ExerciseClaim,
  script: Candidate | undefined,
  taken: Set<string>,
): string | undefined {
  const defined = script?.kind === "python" ? definedNames(script.text) : [];
  const named = statements.flatMap(({ text, title }) => [...namesAsCode(`${text} ${title}`)]);
  const paths = named
    .filter((name) => defined.includes(name))
    .map((name) => `${script?.path}#${slugOf(name)}`);
  if (paths[0] === undefined) return undefined;
  let path = paths.find((it) => !taken.has(it)) ?? paths[0];
  for (let rank = 2; taken.has(path); rank++) path = `${paths[0]}-${rank}`;
  taken.add(path);
  return path;
}

/** The solution leads the exercise. Without one the starter does, or else the statement. */
function claimsOf(claim: ExerciseClaim, solution: string | undefined, fileAt: FileAt): FileClaim[] {
  const { evidence, why } = claim;
  const parts = [
    ...claim.statements.map(({ path }) => ({ path, role: "statement" as const })),
    ...claim.others.filter(({ role }) => solution !== undefined || role !== "variant"),
  ];
  const isOwnScript = ({ path, role }: (typeof parts)[number]): boolean =>
    role === "starter" && fileAt(path)?.kind === "python";
  const leader: Pick<FileClaim, "path" | "role"> | undefined =
    solution === undefined
      ? (parts.find(isOwnScript) ?? parts[0])
      : { path: solution, role: "solution" };
  if (!leader) return [];
  const belongsWith = leader.path;
  return [
    { path: splitSection(belongsWith).file, role: leader.role, isSettled: true, evidence, why },
    ...parts
      .filter((part) => part !== leader)
      .map((part) => ({ ...part, belongsWith, isShared: true, evidence, why })),
  ];
}
