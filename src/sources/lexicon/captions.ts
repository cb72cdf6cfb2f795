/** What the words that introduce a block say of it. */
import { hasWord } from "./matcher.ts";

const mentionsLayout = hasWord("layout");
const mentionsOutput = hasWord("output");
const mentionsInput = hasWord("input");
const mentionsRun = hasWord("run");
const mentionsExample = hasWord("example");

/** `other` is the content of a file, a formula or a format. */
export type Subject = "output" | "input" | "example" | "other";

/** What a caption says that its block shows. */
export function subjectOf(caption: string): Subject | undefined {
  // The name of a file is no word, and neither is code.
  const words = caption.replaceAll(/`[^`]*`|\]\([^)]*\)/g, "");
  if (mentionsLayout(words)) return "other";
  if (mentionsOutput(words) || (mentionsRun(words) && mentionsExample(words))) return "output";
  if (mentionsInput(words)) return "input";
  return mentionsExample(words) || mentionsRun(words) ? "example" : undefined;
}
