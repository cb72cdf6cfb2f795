/** Kernels whose name is all that an old or a hand-written header says. */
const KERNELS = /^(ir|julia|bash|octave|matlab|xcpp|xeus-cling|java|rust|scala|sqlite|ocaml)/i;

/** The language of a kernel, if that is not Python. */
export function otherLanguageOf(language: string | undefined, name = ""): string | undefined {
  if (language) return /python/i.test(language) ? undefined : language;
  return KERNELS.exec(name)?.[0].replace(/^ir$/i, "R");
}
