import { ratingOf } from "../../pipeline/grading.ts";
import { pick, type ProgramIndex } from "../../pipeline/program-index.ts";
import { tariffOf } from "../../pipeline/tariff.ts";

/** How much more a shared construct says of two programs than a shared name. */
const CONSTRUCT_FACTOR = 2;

/**
 * By program id, the mean position of the collection, where each program counts for its likeness
 * to that one. Likeness is a cosine over concepts, so sums by concept spare comparing each pair.
 */
export function positionsOfNeighbours(index: ProgramIndex): (number | undefined)[] {
  const tariff = tariffOf(index);
  const tallies = tariff.concepts.map(({ name, programs }) => {
    const rarity = Math.sqrt(Math.log((index.programs.length + 1) / programs.length));
    const weight = rarity * (tariff.isConstruct(name) ? CONSTRUCT_FACTOR : 1);
    return { weight, shares: 0, positions: 0 };
  });
  const talliesByProgram = index.programs.map((program) => {
    const { position } = ratingOf(index, program.id);
    if (position === undefined) return [];
    const own = pick(tallies, tariff.needsOf(program));
    const length = Math.hypot(...own.map(({ weight }) => weight));
    for (const tally of own) {
      tally.shares += tally.weight / length;
      tally.positions += (position * tally.weight) / length;
    }
    return own;
  });
  return talliesByProgram.map((own) => {
    const shares = own.reduce((sum, it) => sum + it.weight * it.shares, 0);
    const positions = own.reduce((sum, it) => sum + it.weight * it.positions, 0);
    return shares > 0 ? positions / shares : undefined;
  });
}
