/** When courses reach a concept, earliest first. */
export const LEVELS = ["beginner", "easy", "intermediate", "advanced", "expert"] as const;

export type Level = (typeof LEVELS)[number];

/** A position is a level with decimals: 1 opens `beginner`, and 2.9 is the end of `easy`. */
export function levelAt(position: number): Level {
  return LEVELS[Math.max(0, Math.floor(position) - 1)] ?? "expert";
}

/** The position at the middle of a level. */
export function middleOf(level: Level): number {
  return LEVELS.indexOf(level) + 1.5;
}
