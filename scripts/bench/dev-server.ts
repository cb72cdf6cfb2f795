import { spawn } from "node:child_process";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { programSlug } from "../../integrations/herbarium/site/slug.ts";
import { middleOf, type Cost, type Tool } from "./measure.ts";

const PORT = 4399;
const PATIENCE_SECONDS = 120;

/** From the saving of a program to the first response of the dev server that shows the edit. */
export async function measureEdit(
  tool: Tool,
  folder: string,
  path: string,
  runs: number,
): Promise<Cost> {
  const [file = "", ...words] = tool.words;
  const server = spawn(file, [...words, "dev", folder, "--port", `${PORT}`], { stdio: "ignore" });
  const page = `http://localhost:${PORT}/programs/${programSlug(path)}/`;
  try {
    await untilShown(page, "</html>");
    const costs: Cost[] = [];
    for (let run = 0; run < runs; run++) {
      await sleep(1000);
      appendFileSync(join(folder, path), `\nedit_number_${run} = 1\n`);
      costs.push({ seconds: await untilShown(page, `edit_number_${run}`), megabytes: undefined });
    }
    return middleOf(costs);
  } finally {
    server.kill();
  }
}

async function untilShown(url: string, text: string): Promise<number> {
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  while (elapsed() < PATIENCE_SECONDS) {
    const response = await fetch(url).catch(() => undefined);
    if (response?.ok && (await response.text()).includes(text)) return elapsed();
    await sleep(25);
  }
  throw new Error(`${url} never showed ${text}`);
}
