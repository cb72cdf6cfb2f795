/** Finds the words that introduce a block. */

/** A longer caption is a sentence, which may speak of the input for any reason. */
const LONGEST_LABEL = 40;

/** Whether a caption is a few words, such as "Sample input 2". */
export function isLabel(caption: string): boolean {
  return caption.length <= LONGEST_LABEL;
}

/** The last sentence of some prose, if that leads to what follows. */
export function captionIn(markdown: string): string {
  const line = markdown.trim().split("\n").at(-1) ?? "";
  const sentence = line.split(/(?<=\p{L}[.!?]) +(?=\p{Lu})/u).at(-1) ?? "";
  return /\p{L}[.!?]$/u.test(sentence) && !isLabel(sentence) ? "" : sentence;
}
