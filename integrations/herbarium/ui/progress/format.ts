/** The code that a student has written for an exercise. */
export interface Draft {
  readonly code: string;
  /** In milliseconds since 1970. */
  readonly savedAt: number;
}

type Drafts = Readonly<Record<string, Draft>>;

/** What a student has done. The browser's storage and an exported file hold the same text. */
export interface Progress {
  /** How many lessons the student's class has had. */
  readonly after: number;
  /** Paths, in the order in which they were done. Some may have left the catalogue since. */
  readonly done: readonly string[];
  /** By path. Absent if there is none. */
  readonly drafts?: Drafts | undefined;
}

export const NO_PROGRESS: Progress = { after: 0, done: [] };

const VERSION = 1;

export function writeProgress({ after, done, drafts }: Progress): string {
  return `${JSON.stringify({ version: VERSION, after, done, drafts }, undefined, 2)}\n`;
}

/** Gives nothing for any other text, that of a later version included. */
export function readProgress(text: string): Progress | undefined {
  const { version, after, done, drafts } = parseObject(text);
  if (version !== VERSION || !Array.isArray(done)) return undefined;
  return {
    after: typeof after === "number" && Number.isSafeInteger(after) && after > 0 ? after : 0,
    done: [...new Set(done.filter((path) => typeof path === "string"))],
    drafts: latestDrafts(Object.entries({ ...(drafts ?? {}) }).filter(isDraftEntry)),
  };
}

function isDraftEntry(entry: [string, unknown]): entry is [string, Draft] {
  const { code, savedAt }: Record<string, unknown> = { ...(entry[1] ?? {}) };
  return typeof code === "string" && typeof savedAt === "number";
}

function latestDrafts(entries: readonly [string, Draft][]): Drafts | undefined {
  const oldestFirst = entries.toSorted(([, a], [, b]) => a.savedAt - b.savedAt);
  return entries.length > 0 ? Object.fromEntries(oldestFirst) : undefined;
}

function parseObject(text: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}

/** An import adds to what is there, so that work done on two devices adds up. Of two drafts, the later stays. */
export function mergeProgress(own: Progress, other: Progress): Progress {
  const done = [...new Set([...own.done, ...other.done])];
  const drafts = latestDrafts([other, own].flatMap((it) => Object.entries(it.drafts ?? {})));
  return { after: Math.max(own.after, other.after), done, drafts };
}
