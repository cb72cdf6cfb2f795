import { isMeta } from "../pipeline/cost.ts";
import type { IndexedProgram, IndexedTaxon, ProgramIndex } from "../pipeline/program-index.ts";

export interface Likeness {
  readonly program: IndexedProgram;
  /** From 0 to 1: the cosine of the two sets of concepts, each weighted by its rarity. */
  readonly score: number;
  /** Rarest first. */
  readonly shared: readonly IndexedTaxon[];
}

/** A program as a vector. `tally` is scratch space, and is 0 between two searches. */
interface Profile {
  readonly program: IndexedProgram;
  /** Rarest first. */
  readonly concepts: readonly Concept[];
  readonly norm: number;
  tally: number;
}

interface Concept {
  readonly taxon: IndexedTaxon;
  /** The square of its inverse document frequency. */
  readonly weight: number;
  /** By increasing norm. */
  readonly holders: Profile[];
  /** Scratch space: whether the program in hand has it. */
  isWanted: boolean;
}

/** How many holders one search goes through, and how many of those it then scores exactly. */
const VISITS = 1500;
const SHORTLIST = 60;
/** Under this, two programs have little in common but being Python. */
const LEAST_SCORE = 0.2;

/**
 * Finds the programs most like a given one, in a time that does not grow with the collection.
 * Candidates come from its rarest concepts, which make most of any high score.
 */
export function createSimilarity(
  index: ProgramIndex,
): (program: IndexedProgram, count: number) => Likeness[] {
  const profiles = profilesOf(index);
  return (program, count) => {
    const profile = profiles.get(program);
    if (!profile) return [];
    for (const concept of profile.concepts) concept.isWanted = true;
    const alike = shortlist(profile)
      .map((other) => ({ other, score: wantedWeight(other) / (profile.norm * other.norm) }))
      .filter(({ score }) => score >= LEAST_SCORE)
      .sort((a, b) => b.score - a.score || a.other.program.id - b.other.program.id)
      .slice(0, count)
      .map(({ other, score }) => ({
        program: other.program,
        score,
        shared: other.concepts.filter(({ isWanted }) => isWanted).map(({ taxon }) => taxon),
      }));
    for (const concept of profile.concepts) concept.isWanted = false;
    return alike;
  };
}

function profilesOf({ programs, taxa }: ProgramIndex): Map<IndexedProgram, Profile> {
  const all = taxa.map((taxon): Concept | undefined => {
    const weight = Math.log((programs.length + 1) / taxon.programs.length) ** 2;
    return isMeta(taxon.name) ? undefined : { taxon, weight, holders: [], isWanted: false };
  });
  const profiles = programs
    .filter(({ valid }) => valid)
    .map((program): Profile => {
      const concepts = program.taxa.map((id) => all[id]).filter((it) => it !== undefined);
      const norm = Math.sqrt(concepts.reduce((sum, { weight }) => sum + weight, 0));
      return { program, concepts: concepts.sort((a, b) => b.weight - a.weight), norm, tally: 0 };
    })
    .sort((a, b) => a.norm - b.norm);
  for (const profile of profiles) {
    for (const { holders } of profile.concepts) holders.push(profile);
  }
  return new Map(profiles.map((profile) => [profile.program, profile]));
}

function shortlist(profile: Profile): Profile[] {
  const met: Profile[] = [];
  let left = VISITS;
  for (const { holders, weight } of profile.concepts) {
    if (left === 0) break;
    const visited = nearest(holders, profile.norm, left);
    left -= visited.length;
    for (const other of visited) {
      if (other === profile) continue;
      if (other.tally === 0) met.push(other);
      other.tally += weight / other.norm;
    }
  }
  // A typed array sorts many times faster than objects do.
  const tallies = new Float64Array(met.map(({ tally }) => tally)).sort();
  const cutoff = tallies.at(-SHORTLIST) ?? 0;
  const best = met.filter(({ tally }) => tally >= cutoff);
  for (const other of met) other.tally = 0;
  return best;
}

/** Of too many holders, those of about the same size, as only they can be much alike. */
function nearest(holders: readonly Profile[], norm: number, most: number): readonly Profile[] {
  if (holders.length <= most) return holders;
  let [low, high] = [0, holders.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((holders[middle]?.norm ?? 0) < norm) low = middle + 1;
    else high = middle;
  }
  const start = Math.max(0, Math.min(low - (most >> 1), holders.length - most));
  return holders.slice(start, start + most);
}

function wantedWeight({ concepts }: Profile): number {
  let sum = 0;
  for (const { isWanted, weight } of concepts) if (isWanted) sum += weight;
  return sum;
}
