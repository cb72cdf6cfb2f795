/**
 * Gives the line of a notebook's JSON that holds each line of code, when asked in order. Jupyter
 * writes one a line; for other layouts, the answer is the last line that was found.
 */
export function createLineFinder(json: string): (code: string) => number {
  const linesByText = new Map<string, number[]>();
  json.split("\n").forEach((line, i) => {
    const text = line.trim().replace(/^"(source|input)": ?\[?|(\\r)?(\\n)?"\]?,?$/g, "");
    const lines = linesByText.get(text) ?? [];
    lines.push(i + 1);
    linesByText.set(text, lines);
  });
  for (const lines of linesByText.values()) lines.reverse();

  let latest = 1;
  return (code) => {
    const candidates =
      code === "" ? [] : (linesByText.get(JSON.stringify(code).slice(0, -1)) ?? []);
    while ((candidates.at(-1) ?? Infinity) <= latest) candidates.pop();
    return (latest = candidates.pop() ?? latest);
  };
}
