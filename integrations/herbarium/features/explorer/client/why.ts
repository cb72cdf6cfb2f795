import { explain, newTaxa, type Verdict } from "../../../../../src/pipeline/explain.ts";
import { filters } from "../../../../../src/pipeline/operations.ts";
import { type IndexedProgram, pick } from "../../../../../src/pipeline/program-index.ts";
import { rank } from "../../../../../src/pipeline/rank.ts";
import type { Criterion } from "../../../../../src/pipeline/types.ts";
import { costWords, roundCost } from "../../../ui/pipeline-words.ts";
import { strings, t, urls } from "../../../site/runtime.ts";
import { button, element } from "../../../ui/element.ts";
import { openDialog } from "./dialog.ts";
import type { Run } from "./evaluate.ts";
import { pagedList } from "./paged-list.ts";
import type { Services } from "./services.ts";
import { taxonChip } from "../../../ui/taxon-chip.ts";
import { criterionWords } from "../../../ui/fields/vocabulary.ts";

const text = strings.results;

/** Tells why a program is in the results or out of them, and what its cost is made of. */
export function showWhy(services: Services, run: Run, program: IndexedProgram): void {
  const verdicts = explain(services.index, run.outcome, program);
  const isOut = verdicts.some(({ rejects }) => rejects);
  const isSeen = verdicts.slice(0, run.preamble.length).some(({ rejects }) => rejects);
  const own = verdicts.slice(run.preamble.length);
  openDialog(
    services.host,
    services.titles[program.id] ?? program.path,
    element("a", { href: urls.program(program.path) }, element("code", {}, program.path)),
    element(
      "p",
      { class: isOut ? "hb-notice hb-danger" : "hb-notice" },
      isOut ? text.isOut : text.isIn,
      isSeen && ` ${text.seen}`,
    ),
    own.length > 0 &&
      element("ol", { class: "hb-verdicts" }, ...own.map((each) => verdictItem(services, each))),
    ...costDetails(services, run, program),
  );
}

export function whyButton(services: Services, run: Run, program: IndexedProgram): HTMLElement {
  const label = t(text.whyLabel, { title: services.titles[program.id] ?? program.path });
  const onclick = (): void => showWhy(services, run, program);
  return button({ class: "hb-text-button", "aria-label": label, onclick }, text.why);
}

/** Lists the programs that one command took out. */
export function listRemoved(
  services: Services,
  run: Run,
  title: string,
  ids: readonly number[],
): void {
  const row = (program: IndexedProgram): HTMLElement =>
    element(
      "li",
      { class: "hb-removed" },
      element("a", { href: urls.program(program.path) }, services.titles[program.id]),
      whyButton(services, run, program),
    );
  openDialog(services.host, title, ...pagedList(pick(services.index.programs, ids), 50, row));
}

function verdictItem({ vocabulary }: Services, verdict: Verdict): HTMLElement {
  const { command, rejects, met, unmet, through } = verdict;
  const sentence = (message: string, criteria: readonly Criterion[]): string | false => {
    const names = criteria.map((criterion) => criterionWords(vocabulary, criterion));
    return names.length > 0 && `${t(message, { names: names.join(", ") })} `;
  };
  const isMissingAny = filters(command.operation) && (command.all || met.length === 0);
  return element(
    "li",
    { "data-rejects": rejects },
    element(
      "b",
      {},
      strings.explorer[command.operation],
      " ",
      rejects ? text.rejects : text.passes,
    ),
    element(
      "p",
      {},
      sentence(text.has, met),
      through.length === 0 && isMissingAny && sentence(text.lacks, unmet),
      sentence(
        text.imports,
        through.map(({ path }) => path),
      ),
    ),
  );
}

function costDetails(services: Services, { outcome }: Run, program: IndexedProgram): HTMLElement[] {
  if (!program.valid) return [element("p", {}, text.invalid)];
  const chips = newTaxa(services.index, outcome, program).map(({ id, name, programs }) => {
    const cost = t("{cost}", { cost: roundCost(outcome.costs[id] ?? 0) });
    const note = programs.includes(program.id) ? cost : `${cost} · ${text.imported}`;
    return taxonChip(services, name, note);
  });
  if (chips.length === 0) return [element("p", {}, text.free)];
  const [ranked] = rank(services.index, [program], outcome);
  const total = element("span", { class: "hb-badge" }, costWords(ranked?.cost));
  const heading = element("h3", {}, text.newConcepts, " ", total);
  return [heading, element("ul", { class: "hb-chips" }, ...chips)];
}
