/** Programs near the limit of size, whose names and literals all differ, as generated code has them. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readPrograms } from "./agreement.ts";
import { measure, type Cost, type Tool } from "./measure.ts";

const SIZE = 1_900_000;
const MAX_RATIO = 12;

const smallFunction = (n: number): string => `def f${n}(limit):
    t${n} = ${n}
    for k in range(limit):
        if k % ${n + 2} == 0:
            t${n} += k
    print("r${n}", t${n})

`;

/** The cost of `collect` on a tenth of a long program, then on all of it. Throws if it is not linear. */
export function measureLongProgram(herbarium: Tool, folder: string): [Cost, Cost] {
  const tenth = collect(herbarium, folder, repeat(smallFunction, SIZE / 10));
  const whole = collect(herbarium, folder, repeat(smallFunction, SIZE));
  if (!isListed(folder, "huge.py")) throw new Error("The long program was left out.");
  if (whole.seconds <= MAX_RATIO * tenth.seconds) return [tenth, whole];
  throw new Error(`Ten times the code took over ${MAX_RATIO} times as long.`);
}

/** The cost of a huge list under a heap of 512 MB. Throws if Node aborts, or if another file is lost. */
export function measureHugeLiteral({ words }: Tool, folder: string): Cost & { isTagged: boolean } {
  const cramped = { words: words.toSpliced(1, 0, "--max-old-space-size=512") };
  const cost = collect(cramped, folder, `data = [${repeat((n) => `${n}, `, SIZE)}]\n`);
  if (!isListed(folder, "small.py")) throw new Error("The huge list cost another program.");
  return { ...cost, isTagged: isListed(folder, "huge.py") };
}

function repeat(piece: (rank: number) => string, size: number): string {
  let text = "";
  for (let rank = 0; text.length < size; rank++) text += piece(rank);
  return text;
}

function collect(herbarium: Tool, folder: string, code: string): Cost {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "huge.py"), code);
  writeFileSync(join(folder, "small.py"), "print(1)\n");
  return measure(herbarium, "collect", "--no-cache", "-o", join(folder, "db.json"), folder);
}

function isListed(folder: string, path: string): boolean {
  return path in readPrograms(join(folder, "db.json"));
}
