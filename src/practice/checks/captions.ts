/** Reads the words that introduce a block, in the languages that courses are most often in. */

const OUTPUT =
  /output|r[eé]sult|\bprints?\b|\bprinted|display|(should|will) (get|see)|\bsortie|affich|salida|saída|imprim|ausgabe|uscita|вывод|выходн|输出|出力/i;
const INPUT = /input|entrée|entrada|eingabe|ingresso|ввод|входн|输入|入力/i;
const RUN =
  /\b(run|session|execution|exécution|ejecución|execução|esecuzione)\b|выполнен|运行|実行/i;
const EXAMPLE = /ex[ae]mpl|sample|ejemplo|esempio|beispiel|пример|例/i;
const OTHER =
  /\b(file|form|format\w*|formul\w+|template|syntax\w*|fichier|archivo|arquivo|datei)\b|файл|формат/i;

/** A longer caption is a sentence, which may speak of the input for any reason. */
const LONGEST_LABEL = 40;

/** `other` is the content of a file, a formula or a format. */
export type Subject = "output" | "input" | "example" | "other";

/** What a caption says that its block shows. */
export function subjectOf(caption: string): Subject | undefined {
  // The name of a file is no word, and neither is code.
  const words = caption.replaceAll(/`[^`]*`|\]\([^)]*\)/g, "");
  if (OTHER.test(words)) return "other";
  if (OUTPUT.test(words) || (RUN.test(words) && EXAMPLE.test(words))) return "output";
  if (INPUT.test(words)) return "input";
  return EXAMPLE.test(words) || RUN.test(words) ? "example" : undefined;
}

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
