import type { ExplorerState } from "../../../site/links/explorer-state.ts";
import { strings, t } from "../../../site/runtime.ts";
import { part } from "../../../ui/element.ts";
import { readAddress, remember, writeAddress } from "./address.ts";
import { createBuilder } from "./builder.ts";
import { readDraft, type Remark } from "./draft.ts";
import { createEditor } from "./editor.ts";
import { evaluate, type Run } from "./evaluate.ts";
import { showResults } from "./results.ts";
import type { Services } from "./services.ts";
import { createSettings } from "./settings.ts";
import { connectToolbar } from "./toolbar.ts";

/** Keeps the address, the commands, the text and the results in step, until `leaving` aborts. */
export function startSession(services: Services, leaving: AbortSignal): void {
  const { host } = services;
  const results = part(host, "results", HTMLElement);
  const alert = (message: string): void => {
    part(host, "alert", HTMLElement).textContent = message;
  };
  const builder = createBuilder(services, (pipeline) => change({ pipeline }));
  const editor = createEditor(host, (pipeline, history) => change({ pipeline }, history));
  const settings = createSettings(services, change);
  const arrival = readAddress();
  let state = arrival.state;
  let run: Run | undefined;
  let running = new AbortController();

  function change(changes: Partial<ExplorerState>, history: "push" | "replace" = "push"): void {
    state = { ...state, ...changes };
    writeAddress(state, history);
    alert("");
    void refresh();
  }

  function arrive({ state: asked, isKnown }: typeof arrival): void {
    change(asked, "replace");
    if (!isKnown) alert(strings.explorer.unknownVersion);
  }

  function choose(chosen: readonly string[]): void {
    state = { ...state, chosen };
    writeAddress(state, "replace");
    if (run) remember(state);
    showChosen(results, chosen);
  }

  async function refresh(): Promise<void> {
    running.abort();
    running = new AbortController();
    const { pipeline, remarks } = readDraft(state.pipeline);
    editor.show(state.pipeline);
    builder.show(pipeline);
    settings.show(state);
    showChosen(results, state.chosen);
    if (!pipeline) return conclude(undefined, remarks);
    remember(state);
    results.ariaBusy = "true";
    const request = { preamble: settings.preamble(state), pipeline, strategy: state.cost };
    const evaluation = await evaluate(request, services, running.signal);
    if (evaluation) conclude(evaluation.run, [...remarks, ...evaluation.remarks]);
  }

  function conclude(latest: Run | undefined, remarks: readonly Remark[]): void {
    run = latest;
    builder.annotate(run, remarks);
    editor.annotate(remarks);
    results.ariaBusy = "false";
    // The last results stay, out of reach, so that the page holds still while a text is typed.
    const found = part(results, "found", HTMLElement);
    found.inert = !run;
    found.hidden &&= !run;
    part(host, "jump", HTMLElement).hidden = !run;
    if (run) return showResults(services, run, (path) => state.chosen.includes(path));
    const unplaced = remarks.find(({ isError, line }) => isError && line === undefined);
    part(results, "count", HTMLElement).textContent = unplaced?.message ?? strings.results.stale;
  }

  connectToolbar(services, { state: () => state, run: () => run, change, choose, alert });
  addEventListener("popstate", () => arrive(readAddress(state)), { signal: leaving });
  arrive(arrival);
}

function showChosen(results: HTMLElement, chosen: readonly string[]): void {
  const tray = part(results, "tray", HTMLElement);
  tray.hidden = chosen.length === 0;
  tray.textContent = t(strings.results.worksheetOf, { count: chosen.length });
  for (const box of results.querySelectorAll<HTMLInputElement>(".hb-result > input")) {
    box.checked = chosen.includes(box.value);
  }
}
