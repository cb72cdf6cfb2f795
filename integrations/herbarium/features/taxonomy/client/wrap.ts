/**
 * Breaks a title into at most so many lines of so many letters. Words that do not fit give way to
 * an ellipsis, but none is cut: if the first is too long, there is no line.
 */
export function wrapTitle(title: string, letters: number, mostLines: number): string[] {
  const lines: string[] = [];
  for (const word of title.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length <= letters) lines[lines.length - 1] = longer;
    else if (lines.length < mostLines && word.length <= letters) lines.push(word);
    else
      return lines.map((line, rank) => (rank < lines.length - 1 ? line : line.replace(/,?$/, "…")));
  }
  return lines;
}
