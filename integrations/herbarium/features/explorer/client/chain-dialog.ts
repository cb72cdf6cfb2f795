import type { Chain } from "../../../../../src/pipeline/types.ts";
import { ALLEN_NAMES, relationWords } from "../../../ui/pipeline-words.ts";
import { strings, t } from "../../../site/runtime.ts";
import { button, element, setChildren } from "../../../ui/element.ts";
import { termField } from "../../../ui/fields/term-field.ts";
import { openDialog } from "./dialog.ts";
import { evaluate } from "./evaluate.ts";
import { keepingFocus } from "./focus.ts";
import { relationPicture } from "./relation-picture.ts";
import type { Services } from "./services.ts";
import { countPrograms, criterionWords } from "../../../ui/fields/vocabulary.ts";

const text = strings.relations;

export const BLANK_TRIPLE: Chain = ["", "contains", ""];

/** Lets the visitor compose a triple or a longer chain, and counts its programs meanwhile. */
export function editChain(services: Services, initial: Chain, apply: (chain: Chain) => void): void {
  let chain = initial;
  let counting = new AbortController();
  const fields = element("div", { class: "hb-chain" });
  const status = element("p", { role: "status" });
  const confirm = button({ class: "hb-button hb-primary", onclick: finish }, text.apply);
  const help = element("p", { class: "hb-help" }, text.help);
  const footer = element("div", { class: "hb-dialog-foot" }, status, confirm);
  const dialog = openDialog(services.host, text.title, help, fields, footer);
  dialog.addEventListener("close", () => counting.abort());
  change(initial, "0");

  function finish(): void {
    dialog.close();
    apply(chain);
  }

  function change(next: Chain, focus?: string): void {
    chain = next;
    keepingFocus(fields, () => setChildren(fields, ...controls(services, chain, change)), focus);
    confirm.disabled = chain.includes("");
    status.textContent = confirm.disabled ? text.incomplete : "";
    counting.abort();
    counting = new AbortController();
    if (!confirm.disabled) void showCount(services, chain, status, counting.signal);
  }
}

type Change = (chain: Chain, focus?: string) => void;

function controls(services: Services, chain: Chain, change: Change): HTMLElement[] {
  const fields = chain.map((item, rank) => {
    if (rank % 2 === 1) return relationField(chain, rank, change);
    return termField({
      label: t(text.concept, { number: rank / 2 + 1 }),
      placeholder: text.choose,
      value: criterionWords(services.vocabulary, item),
      key: String(rank),
      complete: services.complete.taxon,
      count: countPrograms,
      takesPatterns: true,
      onChoose(pattern) {
        const next = chain.with(rank, pattern);
        change(next, String(next.includes("") ? next.indexOf("") : rank));
      },
    });
  });
  const extend = (): void => change([...chain, "contains", ""], String(chain.length + 1));
  const shorten = (): void => change(chain.slice(0, -2), "extend");
  const actions = element(
    "div",
    { class: "hb-actions" },
    button({ "data-key": "extend", onclick: extend }, text.extend),
    chain.length > 3 && button({ class: "hb-button hb-quiet", onclick: shorten }, text.shorten),
  );
  return [...fields, actions];
}

function relationField(chain: Chain, rank: number, change: Change): HTMLElement {
  const [subject = "", relation = "", object = ""] = chain.slice(rank - 1);
  const option = (value: string): HTMLOptionElement => {
    const words = relationWords(value);
    return element("option", { value, selected: words === relationWords(relation) }, words);
  };
  const positive = ALLEN_NAMES.map(option);
  const negative = ALLEN_NAMES.map((name) => option(`not ${name}`));
  const isNamed = [...positive, ...negative].some(({ selected }) => selected);
  const select: HTMLSelectElement = element(
    "select",
    {
      class: "hb-input",
      "aria-label": t(text.relation, { number: (rank + 1) / 2 }),
      "data-key": rank,
      onchange: () => change(chain.with(rank, select.value)),
    },
    !isNamed && option(relation),
    ...positive,
    element("optgroup", { label: text.negations }, ...negative),
  );
  const picture = relationPicture(subject, relation, object);
  return element("div", { class: "hb-link" }, picture, rank > 1 && text.which, select);
}

async function showCount(
  services: Services,
  chain: Chain,
  status: HTMLElement,
  signal: AbortSignal,
): Promise<void> {
  const lines = { data: 1, criteria: [1] };
  const pipeline = [{ operation: "include", data: [chain], lines }] as const;
  const evaluation = await evaluate({ preamble: [], pipeline, strategy: "zeno" }, services, signal);
  if (!evaluation) return;
  const count = evaluation.run?.outcome.ranking.length ?? 0;
  status.textContent = evaluation.remarks[0]?.message ?? t(text.count, { count });
}
