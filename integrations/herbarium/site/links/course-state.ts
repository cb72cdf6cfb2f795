/** What the links to a path and to an exam hold after their `#`. */

const VERSION = "1";

export interface ExamState {
  /** How many lessons have been given. All of them, if absent. */
  readonly after: number | undefined;
  /** The taxa to test. */
  readonly topics: readonly string[];
  /** The paths of the programs that were turned down. */
  readonly without: readonly string[];
  readonly cost?: "teaching" | undefined;
}

export function encodeExam({ after, topics, without, cost }: ExamState): string {
  return encode([
    ...(after === undefined ? [] : [["after", String(after)]]),
    ...(cost ? [["cost", cost]] : []),
    ...topics.map((topic) => ["test", topic]),
    ...without.map((path) => ["not", path]),
  ]);
}

export function decodeExam(fragment: string): ExamState | undefined {
  const fields = decode(fragment);
  if (!fields) return undefined;
  const after = Number(fields.get("after"));
  return {
    after: Number.isSafeInteger(after) && after > 0 ? after : undefined,
    topics: [...new Set(fields.getAll("test"))],
    without: [...new Set(fields.getAll("not"))],
    cost: decodeCost(fragment),
  };
}

/** The target is the path of a program, or a taxon. */
export function encodeTarget(target: string): string {
  return encode([
    ["cost", "teaching"],
    ["to", target],
  ]);
}

export function decodeTarget(fragment: string): string | undefined {
  return decode(fragment)?.get("to") ?? undefined;
}

/** A link that names no cost counts in `zeno`, and so keeps the result that it was made for. */
export function decodeCost(fragment: string): "teaching" | undefined {
  return decode(fragment)?.get("cost") === "teaching" ? "teaching" : undefined;
}

function encode(fields: string[][]): string {
  return `#${new URLSearchParams([["v", VERSION], ...fields]).toString().replaceAll("%2F", "/")}`;
}

function decode(fragment: string): URLSearchParams | undefined {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  return fields.get("v") === VERSION ? fields : undefined;
}
