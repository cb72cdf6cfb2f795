/** Settles rival claims: the best grounded gives a role, and the strictest a visibility. */
import { EVIDENCE, type FileClaim, type Grounds, type Reason } from "../conventions/claims.ts";
import type { Candidate, Group } from "../conventions/guesses/guess.ts";
import { mostHidden } from "../formats/blocks.ts";

interface Reject {
  readonly file: Candidate;
  readonly reason: Reason;
  readonly why: string;
}

interface Grouping {
  /** Among claims of equal evidence, the first wins. */
  accept(claims: readonly FileClaim[]): void;
  /** In the order of their main files. */
  groups(): Group[];
  readonly rejects: readonly Reject[];
}

/** Negative if the first rests on more. */
export function compareGrounds(a: Grounds, b: Grounds): number {
  return EVIDENCE.indexOf(a.evidence) - EVIDENCE.indexOf(b.evidence);
}

/** Starts with each file as an exercise of its own. */
export function createGrouping(files: readonly Candidate[]): Grouping {
  const groups = new Map<string, Group>(files.map((main) => [main.path, { main, members: [] }]));
  /** For each file that has joined an exercise, a file of that exercise. */
  const joined = new Map<string, string>();
  const rejects: Reject[] = [];

  function groupOf(path: string): Group | undefined {
    const other = joined.get(path);
    return other === undefined ? groups.get(path) : groupOf(other);
  }

  function join(own: Group, claim: FileClaim, owner: Group | undefined): void {
    if (!owner || owner === own || own.main.role === "exercise") return;
    const member = { ...withClaim(own.main, claim), role: claim.role };
    const members = [...owner.members, member, ...own.members];
    groups.set(owner.main.path, { ...owner, members, folder: claim.folder ?? owner.folder });
    groups.delete(claim.path);
    joined.set(claim.path, owner.main.path);
  }

  function accept(claim: FileClaim): void {
    const { path, passedOver, belongsWith, folder, why } = claim;
    const own = groups.get(path);
    if (!own) return;
    if (passedOver) {
      groups.delete(path);
      rejects.push({ file: own.main, reason: passedOver, why });
    } else if (belongsWith !== undefined) join(own, claim, groupOf(belongsWith));
    else
      groups.set(path, { ...own, main: withClaim(own.main, claim), folder: folder ?? own.folder });
  }

  return {
    accept: (claims) => claims.forEach(accept),
    groups: () => [...groups.values()],
    rejects,
  };
}

function withClaim(file: Candidate, claim: FileClaim): Candidate {
  const hidden = mostHidden(file.hidden, claim.hidden);
  const isAboutRole = (claim.role ?? claim.folder) !== undefined;
  const isOutranked = file.role !== undefined && compareGrounds(file, claim) <= 0;
  if (!isAboutRole || isOutranked) return { ...file, hidden };
  const { role = file.role, evidence, why } = claim;
  return { ...file, role, evidence, why, hidden };
}
