/** How the time to read a sheet and to render its pages grows with its length. */
import { formatOf } from "../../src/model/file-kinds.ts";
import { readExercises } from "../../src/sources/exercises/read-exercises.ts";
import { renderBlocks } from "../../src/sources/statement/render.ts";

const COUNT = 300;
const MOST_RUNS = 3;
export const MAX_RATIO = 12;

const task = (n: number): string => `Print the first ${n} squares`;
const marked = (n: number, text: string): string =>
  `## Exercise ${n}\n\n${text}\n\n\`\`\`python\nprint(${n})\n\`\`\`\n\n`;

/** The text of the nth exercise, under the name of its sheet. */
const SHEETS: Readonly<Record<string, (n: number) => string>> = {
  "links.md": (n) => marked(n, `[${task(n)}][s${n}].\n\n[s${n}]: https://example.org/${n}`),
  "footnotes.md": (n) => marked(n, `${task(n)}.[^${n}]\n\n[^${n}]: From one.`),
  "open-slashes.md": (n) => marked(n, `/// note\n${task(n)}.`),
  "open-comments.md": (n) => marked(n, `${task(n)} <!-- of`),
  "open-code.md": (n) => marked(n, `<code>${task(n)}.`),
  "open-begin.md": (n) => marked(n, `\\begin{align}\n${task(n)}.`),
  "open-in-prose.md": (n) => `${task(n)} <!-- <code> \\begin{align} {# <svg>\n\n`,
  "sheet.rst": (n) =>
    `Exercise ${n}\n==============\n\n*${task(n)}*, \`s${n}\`_.\n\n.. _s${n}: https://example.org\n\n.. code:: python\n\n   print(${n})\n\n`,
  "sheet.tex": (n) =>
    `\\begin{exercise}\n\\emph{${task(n)}}, $n^2$. % One.\n\\begin{minted}{python}\nprint(${n})\n\\end{minted}\n\\end{exercise}\n\n`,
  "open-formulas.tex": (n) => `\\section{Exercise ${n}}\n${task(n)} \\[ \\( [ } \\end{quote}\n\n`,
  "sheet.html": (n) =>
    `<h2>Exercise ${n}</h2>\n<p><em>${task(n)}</em>.\n<pre class="python">print(${n})</pre>\n`,
  "sheet.txt": (n) => `Exercise ${n}\n${task(n)}:\n\n    1 4 9\n\n`,
};

/** For each sheet, the seconds of processor time for 300 exercises, then for 3,000. */
export async function* measureSheets(): AsyncGenerator<
  [path: string, short: number, long: number]
> {
  for (const [path, exercise] of Object.entries(SHEETS)) {
    const sheet = (length: number): string =>
      Array.from({ length }, (_, rank) => exercise(rank + 1)).join("");
    await readAndRender(path, sheet(COUNT));
    const short = await timeOf(path, sheet(COUNT), 3);
    // Other work can only slow a run down, so one that is over the limit is made again.
    let long = Infinity;
    for (let run = 0; run < MOST_RUNS && long > MAX_RATIO * short; run++)
      long = Math.min(long, await timeOf(path, sheet(10 * COUNT), 1));
    yield [path, short, long];
  }
}

/** A short sheet is read several times in a row, so that it pays its share of collecting garbage. */
async function timeOf(path: string, text: string, repeats: number): Promise<number> {
  const start = process.cpuUsage();
  for (let repeat = 0; repeat < repeats; repeat++) await readAndRender(path, text);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6 / repeats;
}

async function readAndRender(path: string, text: string): Promise<void> {
  const kind = formatOf(path) ?? "markdown";
  const source = { path, text, kind, layout: "auto", members: [], why: "" } as const;
  const exercises = await readExercises(source, () => undefined);
  if (typeof exercises === "string") throw new Error(`${path} was passed over: ${exercises}`);
  const context = { image: () => undefined, link: () => undefined, highlight: () => [] };
  for (const { blocks = [] } of exercises) renderBlocks(blocks, context);
}
