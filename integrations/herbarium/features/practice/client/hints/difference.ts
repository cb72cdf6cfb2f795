export type Difference =
  "offByOne" | "wrongSign" | "decimals" | "rounding" | "otherOrder" | "oneItem";

const NUMBER = /-?\d+(?:\.\d+)?/g;

/** How a result differs from the right one, where that has a name. */
export function kindOfDifference(expected: string, got: string): Difference | undefined {
  const [wanted, given] = [itemsOf(expected), itemsOf(got)];
  if (wanted.join() === given.join()) return undefined;
  if (wanted.toSorted().join() === given.toSorted().join()) return "otherOrder";
  if (expected.replace(NUMBER, "0") === got.replace(NUMBER, "0"))
    return kindOfNumbers(expected, got);
  const [short = [], long = []] = [wanted, given].sort((a, b) => a.length - b.length);
  const isList = /^[[(]/.test(expected) && /^[[(]/.test(got);
  const lacksAnEnd = [long.slice(1), long.slice(0, -1)].some((it) => it.join() === short.join());
  return isList && lacksAnEnd ? "oneItem" : undefined;
}

function itemsOf(text: string): string[] {
  return text.match(/-?\d+(?:\.\d+)?|[\p{L}_]+/gu) ?? [];
}

/** Only if all the numbers that differ do so in the same way. */
function kindOfNumbers(expected: string, got: string): Difference | undefined {
  const given = got.match(NUMBER) ?? [];
  const kinds = (expected.match(NUMBER) ?? []).flatMap((wanted, rank) =>
    wanted === given[rank] ? [] : [kindOfNumber(wanted, given[rank] ?? "")],
  );
  return kinds.every((it) => it === kinds[0]) ? kinds[0] : undefined;
}

function kindOfNumber(wanted: string, given: string): Difference | undefined {
  const [right, own] = [Number(wanted), Number(given)];
  const [places = 0, ownPlaces = 0] = [wanted, given].map((it) => it.split(".")[1]?.length);
  if (places === 0 && ownPlaces > 0 && Math.floor(own) === right) return "decimals";
  if (places !== ownPlaces && Math.abs(right - own) <= 0.5 * 10 ** -Math.min(places, ownPlaces))
    return "rounding";
  if (right === -own) return "wrongSign";
  return places + ownPlaces === 0 && Math.abs(right - own) === 1 ? "offByOne" : undefined;
}
