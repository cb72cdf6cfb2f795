import { spanTest, type SpanTest } from "./compare-spans.ts";
import { gatherOccurrences, type Occurrence } from "./occurrences.ts";
import { relationOf } from "./relation.ts";
import { type Context, resolveTaxa } from "./resolve.ts";
import type { Chain } from "./types.ts";
import { writeCriterion } from "./write.ts";

/** A relation, with the pattern before it. */
interface Link {
  readonly subject: string;
  readonly test: SpanTest;
  readonly negated: boolean;
}

/** The programs that satisfy a chain. */
export function programsOfChain(chain: Chain, context: Context): number[] {
  const { index, locate, watchdog } = context;
  const patterns = new Set(chain.filter((_, rank) => rank % 2 === 0));
  const named = [...patterns].map((pattern) => [pattern, resolveTaxa(pattern, context)] as const);
  const follow = chainFollower(chain);

  const search = (): number[] => {
    const gathered = new Map(
      named.map(([pattern, taxa]) => [pattern, gatherOccurrences(taxa, index, locate)]),
    );
    const holds = (program: number): boolean =>
      follow((pattern) => gathered.get(pattern)?.(program) ?? []).length > 0;
    return index.programs.map(({ id }) => id).filter(holds);
  };
  return watchdog(search, () => ({
    message: `the relation ${writeCriterion(chain)} takes too long, and was stopped`,
    hint: "Shorten it, or make its patterns more specific.",
  }));
}

/** The occurrences, in one program, of the taxa that a pattern matches. */
type Find = (pattern: string) => Occurrence[];

/**
 * Gives the occurrences of a chain's first pattern that satisfy it in a program. The chain is read
 * from its end: each link keeps the occurrences of its subject that are related to an occurrence
 * kept by the next link (or to none, if negated). No combination of occurrences is ever
 * enumerated, so time is linear in the number of links.
 */
export function chainFollower(chain: Chain): (find: Find) => Occurrence[] {
  const [first, ...others] = linksOf(chain);
  return (find) => {
    const subjects = find(chain[0] ?? "");
    if (!first || subjects.length === 0) return subjects;
    const objects = others.reduceRight(
      (kept, link) => find(link.subject).filter(isKept(link, kept)),
      find(chain.at(-1) ?? ""),
    );
    return subjects.filter(isKept(first, objects));
  };
}

function linksOf(chain: Chain): Link[] {
  return chain.flatMap((item, rank) => {
    if (rank % 2 === 0) return [];
    const { key, negated } = relationOf(item);
    return { subject: chain[rank - 1] ?? "", test: spanTest(key), negated };
  });
}

type Filter = (subject: Occurrence, rank: number, subjects: readonly Occurrence[]) => boolean;

function isKept({ test, negated }: Link, objects: readonly Occurrence[]): Filter {
  if (!negated) return (x) => objects.some((y) => test(x, y) && !isSame(x, y));
  // Negation is about spans: `x` is also cleared if a subject on its very lines is related to it.
  return (x, _, subjects) =>
    !objects.some((y) => test(x, y) && (!isSame(x, y) || subjects.some((z) => isTwin(x, z))));
}

function isSame(x: Occurrence, y: Occurrence): boolean {
  return x.taxon === y.taxon && x.position === y.position;
}

function isTwin(x: Occurrence, y: Occurrence): boolean {
  return x.start === y.start && x.end === y.end && !isSame(x, y);
}
