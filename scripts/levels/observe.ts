/** Usage: node scripts/levels/observe.ts COURSE… > src/taxonomy/default/observed.yaml */
import { stringify } from "yaml";
import { groupBy } from "../../src/model/group-by.ts";
import { pick } from "../../src/pipeline/program-index.ts";
import { tariffByWeight } from "../../src/pipeline/tariff.ts";
import { plainGrade } from "../../src/taxonomy/grader.ts";
import { mean, readCourse } from "./read-course.ts";

const HEADING = `# When public courses reach each concept, on the scale of weights.yaml. It is written by
# scripts/levels/observe.ts, and docs/reference/levels.md has the method.
`;

/** A course has reached a concept by this share of its uses: the first may be a mere preview. */
const FIRST_USES = 0.25;
const FEWEST_COURSES = 5;

/** Gives the nth concept to arrive the nth lowest of the positions that `weights.yaml` has for them. */
function positionsByArrival(arrivals: readonly (readonly [string, number])[]): Map<string, number> {
  const placed = arrivals.flatMap(([name, arrival]) => {
    const { position } = plainGrade(name);
    return position === undefined ? [] : { name, arrival, position };
  });
  const positions = placed.map(({ position }) => position).sort((a, b) => a - b);
  placed.sort((a, b) => a.arrival - b.arrival || a.position - b.position);
  return new Map(placed.map(({ name, position }, rank) => [name, positions[rank] ?? position]));
}

/** Courses differ in length and scope, so each only tells the order of the concepts that it has. */
async function observe(directory: string): Promise<Map<string, number>> {
  const { index, chapters } = await readCourse(directory);
  const tariff = tariffByWeight(index, plainGrade);
  const uses = chapters.flatMap(({ number, programs }) =>
    programs
      .flatMap(({ taxa }) => pick(tariff.concepts, tariff.conceptsIn(taxa)))
      .map(({ name }) => ({ name, number })),
  );
  const arrivals = Array.from(
    groupBy(uses, ({ name }) => name),
    ([name, some]) => [name, some[Math.floor(FIRST_USES * some.length)]?.number ?? 0] as const,
  );
  return positionsByArrival(arrivals);
}

const observations: [string, number][] = [];
for (const directory of process.argv.slice(2)) observations.push(...(await observe(directory)));
const means = [...groupBy(observations, ([name]) => name)]
  .filter(([, some]) => some.length >= FEWEST_COURSES)
  .map(([name, some]) => [name, mean(some.map(([, position]) => position))] as const);
// Means crowd into the middle of the scale. Keeping only their order spreads them over all of it.
const positions = positionsByArrival(means);
process.stdout.write(HEADING + stringify(positions));
