import { spanTest, type SpanTest } from "./compare-spans.ts";
import type { IndexedTaxon, Place } from "./program-index.ts";
import { relationOf } from "./relation.ts";
import { type Context, resolveTaxa } from "./resolve.ts";
import type { Chain } from "./types.ts";
import { writeCriterion } from "./write.ts";

/** Occurrences, by the id of their program. */
type Places = ReadonlyMap<number, readonly Place[]>;

/**
 * The programs that satisfy a chain. It is read from its end: each link keeps the occurrences of
 * its subject that are related to an occurrence kept by the next link (or to none, if negated).
 * No combination of occurrences is ever enumerated, so time is linear in the number of links.
 */
export function programsOfChain(chain: Chain, context: Context): number[] {
  const terms = chain.filter((_, rank) => rank % 2 === 0).map((term) => resolveTaxa(term, context));
  const relations = chain.filter((_, rank) => rank % 2 === 1).map(relationOf);
  const placesOf = createGrouper(context);
  const follow = (): Places =>
    relations.reduceRight(
      (objects, { key, negated }, rank) =>
        link(placesOf(terms[rank]), objects, spanTest(key), negated),
      placesOf(terms.at(-1)),
    );
  const kept = context.watchdog(follow, () => ({
    message: `the relation ${writeCriterion(chain)} takes too long, and was stopped`,
    hint: "Shorten it, or make its patterns more specific.",
  }));
  return [...kept.keys()];
}

/** Each taxon is located once, so that an occurrence is the same object in every link. */
function createGrouper({ locate }: Context): (taxa?: readonly IndexedTaxon[]) => Places {
  const located = new Map<IndexedTaxon, readonly Place[]>();
  return (taxa = []) => {
    const groups = new Map<number, Place[]>();
    for (const taxon of taxa) {
      const places = located.get(taxon) ?? locate(taxon);
      located.set(taxon, places);
      for (const place of places) {
        const group = groups.get(place.program);
        if (group) group.push(place);
        else groups.set(place.program, [place]);
      }
    }
    return groups;
  };
}

function link(subjects: Places, objects: Places, test: SpanTest, negated: boolean): Places {
  const kept = new Map<number, readonly Place[]>();
  for (const [program, places] of subjects) {
    const others = objects.get(program) ?? [];
    const related = places.filter((x) => others.some((y) => x !== y && test(x, y)));
    const survivors = negated ? apartFrom(places, related) : related;
    if (survivors.length > 0) kept.set(program, survivors);
  }
  return kept;
}

/** Negation is about spans: one related occurrence clears the others on exactly its lines. */
function apartFrom(places: readonly Place[], related: readonly Place[]): readonly Place[] {
  if (related.length === 0) return places;
  if (related.length === places.length) return [];
  const spanOf = ({ start, end }: Place): number => (end * (end + 1)) / 2 + start;
  const cleared = new Set(related.map(spanOf));
  return places.filter((place) => !cleared.has(spanOf(place)));
}
