/** What a student has done. The browser's storage and an exported file hold the same text. */
export interface Progress {
  /** How many lessons the student's class has had. */
  readonly after: number;
  /** Paths, in the order in which they were done. Some may have left the catalogue since. */
  readonly done: readonly string[];
}

export const NO_PROGRESS: Progress = { after: 0, done: [] };

const VERSION = 1;

export function writeProgress({ after, done }: Progress): string {
  return `${JSON.stringify({ version: VERSION, after, done }, undefined, 2)}\n`;
}

/** Gives nothing for any other text, that of a later version included. */
export function readProgress(text: string): Progress | undefined {
  const { version, after, done } = parseObject(text);
  if (version !== VERSION || !Array.isArray(done)) return undefined;
  return {
    after: typeof after === "number" && Number.isSafeInteger(after) && after > 0 ? after : 0,
    done: [...new Set(done.filter((path) => typeof path === "string"))],
  };
}

function parseObject(text: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}

/** An import adds to what is there, so that work done on two devices adds up. */
export function mergeProgress(own: Progress, other: Progress): Progress {
  const done = [...new Set([...own.done, ...other.done])];
  return { after: Math.max(own.after, other.after), done };
}
