/** Settles rival claims: the best grounded gives a role, and the strictest a visibility. */
import { splitSection } from "../../model/file-kinds.ts";
import { EVIDENCE, type FileClaim, type Grounds, type Reason } from "../conventions/claims.ts";
import type { Candidate, Group } from "../conventions/guesses/guess.ts";
import { mostHidden } from "../formats/blocks.ts";

interface Reject {
  readonly file: Candidate;
  readonly reason: Reason;
  readonly why: string;
}

export interface Grouping {
  /** Among claims of equal evidence, the first wins. */
  accept(claims: readonly FileClaim[]): void;
  /** In the order of their main files. */
  groups(): Group[];
  groupAt(path: string): Group | undefined;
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
  const shared = new Map<string, Candidate>();
  const hidden = new Map<string, Candidate["hidden"]>();
  const rejects: Reject[] = [];

  function groupOf(path: string): Group | undefined {
    const other = joined.get(path);
    return other === undefined ? groups.get(path) : groupOf(other);
  }

  /** Adds files to the exercise at a path, which may be one section of its owner. */
  function add(owner: Group, files: readonly Candidate[], claim: FileClaim, path: string): void {
    const exercise = splitSection(path).section && path;
    const members = [...owner.members, ...files.map((file) => ({ ...file, exercise }))];
    groups.set(owner.main.path, { ...owner, members, folder: claim.folder ?? owner.folder });
  }

  function joinFile(claim: FileClaim, owner: Group, belongsWith: string): void {
    const { path, role, isShared } = claim;
    const own = groups.get(path);
    const file = own?.main ?? (isShared ? shared.get(path) : undefined);
    if (!file || owner === own || isBoundOtherwise(file, claim)) return;
    add(owner, [{ ...withClaim(file, claim), role }, ...(own?.members ?? [])], claim, belongsWith);
    groups.delete(path);
    if (isShared) shared.set(path, file);
    else joined.set(path, owner.main.path);
  }

  /** The document keeps its page and its other sections, unless it is already the starter. */
  function joinSection(claim: FileClaim, owner: Group, belongsWith: string): void {
    const { file: path } = splitSection(claim.path);
    const own = groups.get(path);
    const file = own?.main ?? owner.members.find((member) => member.path === path);
    if (!file || owner === own || isBoundOtherwise(file, claim)) return;
    const member = { ...withClaim(file, claim), role: claim.role, section: claim.path };
    add(owner, [member], claim, belongsWith);
    if (own) groups.set(path, { ...own, isSettled: true });
  }

  function join(claim: FileClaim, belongsWith: string): void {
    const owner = groupOf(splitSection(belongsWith).file);
    if (owner)
      (splitSection(claim.path).section ? joinSection : joinFile)(claim, owner, belongsWith);
  }

  function accept(claim: FileClaim): void {
    const { path, passedOver, belongsWith, why } = claim;
    if (claim.hidden) hidden.set(path, mostHidden(hidden.get(path), claim.hidden));
    if (belongsWith !== undefined) return join(claim, belongsWith);
    const own = groups.get(path);
    if (!own) return;
    if (passedOver && !own.isSettled) {
      groups.delete(path);
      rejects.push({ file: withVisibility(own.main), reason: passedOver, why });
      return;
    }
    const { folder = own.folder, isSettled = own.isSettled } = claim;
    groups.set(path, { ...own, main: withClaim(own.main, claim), folder, isSettled });
  }

  function withVisibility(file: Candidate): Candidate {
    return hidden.has(file.path) ? { ...file, hidden: hidden.get(file.path) } : file;
  }

  return {
    accept: (claims) => claims.forEach(accept),
    groups: () =>
      Array.from(groups.values(), ({ main, members, ...others }) => ({
        ...others,
        main: withVisibility(main),
        members: members.map(withVisibility),
      })),
    groupAt: (path) => groups.get(path),
    rejects,
  };
}

/** A role that the settings state is binding. */
function isBoundOtherwise({ role, evidence }: Candidate, claim: FileClaim): boolean {
  return evidence === "settings" && role !== undefined && role !== claim.role;
}

function withClaim(known: Candidate, claim: FileClaim): Candidate {
  const file = {
    ...known,
    title: known.title ?? claim.title,
    starter: known.starter ?? claim.starter,
  };
  const isAboutRole = (claim.role ?? claim.folder) !== undefined;
  const isOutranked = file.role !== undefined && compareGrounds(file, claim) <= 0;
  if (!isAboutRole || isOutranked) return file;
  const { role = file.role, evidence, why } = claim;
  return { ...file, role, evidence, why };
}
