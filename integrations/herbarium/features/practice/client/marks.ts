/** Finds the characters by which two texts differ. */
import { diffArrays } from "diff";

export interface Stretch {
  readonly text: string;
  readonly differs: boolean;
}

/** Words and numbers are compared whole, since unrelated ones share letters by chance. */
const UNIT = /\d+(?:\.\d+)?|\p{L}+|./gsu;
/** In longer texts, such as a whole output, only the first difference is worth finding. */
const LONGEST = 150;

/** The stretches of `own`. Where it has little in common with `other`, nothing is marked. */
export function compare(own: string, other: string): Stretch[] {
  if (own.length + other.length > 2 * LONGEST) return withFirstDifference(own, other);
  const changes = diffArrays(own.match(UNIT) ?? [], other.match(UNIT) ?? []);
  const stretches = changes.flatMap(({ value, added, removed }, rank): Stretch[] => {
    const [text, next] = [value.join(""), changes[rank + 1]];
    if (removed && next?.added) return withinWord(text, next.value.join(""));
    return added ? [] : [{ text, differs: removed }];
  });
  const isUnrelated = commonLength(stretches) * 4 < Math.min(own.length, other.length);
  return isUnrelated ? [{ text: own, differs: false }] : stretches;
}

/** Of a word that is nearly right, only the wrong letters. */
function withinWord(own: string, other: string): Stretch[] {
  const stretches = diffArrays([...own], [...other])
    .filter(({ added }) => !added)
    .map(({ value, removed }) => ({ text: value.join(""), differs: removed }));
  const isNear =
    !/\d/.test(own) && commonLength(stretches) >= 0.6 * Math.max(own.length, other.length);
  return isNear ? stretches : [{ text: own, differs: true }];
}

function commonLength(stretches: readonly Stretch[]): number {
  return stretches.reduce((sum, it) => sum + (it.differs ? 0 : it.text.length), 0);
}

/** How many characters two texts start with in common. */
export function partingOf(own: string, other: string): number {
  let rank = 0;
  while (rank < own.length && own[rank] === other[rank]) rank += 1;
  return rank;
}

function withFirstDifference(own: string, other: string): Stretch[] {
  const start = partingOf(own, other);
  const end = start + (/^([\p{L}\p{N}]+|.)/su.exec(own.slice(start))?.[0].length ?? 0);
  const parts = [own.slice(0, start), own.slice(start, end), own.slice(end)];
  return parts.map((text, rank) => ({ text, differs: rank === 1 && text !== "" }));
}
