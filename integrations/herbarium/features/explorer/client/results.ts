import { pick } from "../../../../../src/pipeline/program-index.ts";
import { type CostGroup, groupByCost } from "../../../../../src/pipeline/rank.ts";
import { rangeWords } from "../../../ui/pipeline-words.ts";
import { strings, t } from "../../../site/runtime.ts";
import { button, element, part, setChildren } from "../../../ui/element.ts";
import { termField } from "../../../ui/fields/term-field.ts";
import type { Run } from "./evaluate.ts";
import { pagedList } from "./paged-list.ts";
import { resultRow } from "./result-row.ts";
import type { Services } from "./services.ts";
import { termOf } from "../../../ui/fields/vocabulary.ts";
import { showWhy } from "./why.ts";

const text = strings.results;

/** How many programs of each cost range are drawn at first. */
const FIRST_ROWS = 15;

/** Draws the programs of a run, by cost range. */
export function showResults(
  services: Services,
  run: Run,
  isChosen: (path: string) => boolean,
): void {
  const { host, index } = services;
  const { ranking } = run.outcome;
  const groups = groupByCost(ranking);
  const sections = groups.map((group) => groupSection(services, run, group, isChosen));
  const count = t(text.count, { count: ranking.length, total: index.programs.length });
  part(host, "count", HTMLElement).textContent = count;
  part(host, "jump", HTMLElement).textContent = count;
  setChildren(part(host, "ranges", HTMLElement), ...rangeBars(groups, sections));
  setChildren(part(host, "why", HTMLElement), whyField(services, run));
  setChildren(
    part(host, "groups", HTMLElement),
    ...sections,
    ranking.length === 0 && element("p", { class: "hb-notice" }, text.empty),
  );
}

function groupSection(
  services: Services,
  run: Run,
  { range, members }: CostGroup,
  isChosen: (path: string) => boolean,
): HTMLElement {
  const size = element("small", {}, t(strings.common.programs, { count: members.length }));
  const entries = members.flatMap(({ program: id, cost }) =>
    pick(services.index.programs, [id]).map((program) => ({ program, cost })),
  );
  const rows = pagedList(entries, FIRST_ROWS, ({ program, cost }) =>
    resultRow(services, run, program, cost, isChosen(program.path)),
  );
  const heading = element("h3", { tabindex: -1 }, rangeWords(range), " ", size);
  return element("section", { class: "hb-range" }, heading, ...rows);
}

/** A histogram of the costs, whose bars lead to their ranges. */
function rangeBars(groups: readonly CostGroup[], sections: readonly HTMLElement[]): HTMLElement[] {
  if (groups.length < 2) return [];
  const tallest = Math.max(...groups.map(({ members }) => members.length));
  return groups.map(({ range, members: { length: count } }, rank) => {
    const onclick = (): void => {
      sections[rank]?.scrollIntoView();
      sections[rank]?.querySelector("h3")?.focus({ preventScroll: true });
    };
    const title = `${t(strings.common.programs, { count })} · ${rangeWords(range)}`;
    const bound = range && t(range.high === 0 ? "0" : "< {high}", { high: range.high });
    const attributes = { title, "aria-label": title, "data-bound": bound ?? "?", onclick };
    return button(
      { ...attributes, class: false, style: `--hb-share:${count / tallest}` },
      element("b", {}, t("{count}", { count })),
    );
  });
}

function whyField(services: Services, run: Run): HTMLElement {
  return termField({
    label: text.whyAny,
    key: "why",
    complete: services.complete.program,
    takesPatterns: false,
    onChoose(pattern) {
      const ids = termOf(services.vocabulary, pattern)?.programs.flat() ?? [];
      for (const program of pick(services.index.programs, ids)) showWhy(services, run, program);
    },
  });
}
