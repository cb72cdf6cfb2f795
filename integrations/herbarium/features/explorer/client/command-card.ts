import { patternOf } from "../../../../../src/pipeline/names.ts";
import { filters, OPERATIONS } from "../../../../../src/pipeline/operations.ts";
import type { Selection } from "../../../../../src/pipeline/selection.ts";
import type { Chain, Command, Criterion } from "../../../../../src/pipeline/types.ts";
import { operationWords } from "../../../ui/pipeline-words.ts";
import { strings, t } from "../../../site/runtime.ts";
import { button, element, setChildren } from "../../../ui/element.ts";
import { BLANK_TRIPLE, editChain } from "./chain-dialog.ts";
import { termField } from "../../../ui/fields/term-field.ts";
import { criterionChip } from "./criterion-chip.ts";
import { crossButton } from "./dialog.ts";
import type { Remark } from "./draft.ts";
import { remarkNotice } from "./remark.ts";
import type { Services } from "./services.ts";
import { among, type Effect, tally } from "./tally.ts";
import { countPrograms } from "../../../ui/fields/vocabulary.ts";

const text = strings.explorer;

const VARIANTS = OPERATIONS.flatMap((operation) =>
  (filters(operation) ? [false, true] : [false]).map((all) => ({ operation, all })),
);

interface CardActions {
  /** Replaces the command, or removes it. `focus` is the key of the control to go to. */
  readonly change: (command: Command | undefined, focus?: string) => void;
  readonly listPrograms: (ids: readonly number[]) => void;
}

export interface Card {
  readonly item: HTMLElement;
  /** Fills in the counts and the mistakes, and leaves the controls as they are. */
  annotate(effect: Effect | undefined, remarks: readonly Remark[]): void;
}

export function commandCard(
  services: Services,
  command: Command,
  number: number,
  { change, listPrograms }: CardActions,
): Card {
  const criteria = typeof command.data === "string" ? [] : command.data;
  const key = `criterion-${number}`;
  const setData = (data: readonly Criterion[], focus?: string): void =>
    change({ ...command, data }, focus);
  let reached: Selection | undefined;

  const chips = criteria.map((criterion, rank) =>
    criterionChip(services.vocabulary, criterion, {
      remove: () => setData(criteria.toSpliced(rank, 1), `operation-${number}`),
      edit: (chain: Chain) =>
        editChain(services, chain, (edited) =>
          setData(criteria.with(rank, edited), `relation-${number}`),
        ),
    }),
  );
  const adder = element(
    "div",
    { class: "hb-adder" },
    termField({
      label: `${text.addCriterion} (${t(text.command, { number })})`,
      placeholder: text.criterionPlaceholder,
      key,
      complete: services.complete.any,
      count: (term) => countPrograms(term, reached),
      takesPatterns: true,
      onChoose: (pattern) => setData([...new Set([...criteria, pattern])]),
    }),
    filters(command.operation) &&
      relationButton(number, () =>
        editChain(services, BLANK_TRIPLE, (chain) => setData([...criteria, chain])),
      ),
  );
  const notes = element("div", { class: "hb-notes" });
  const item = element(
    "li",
    { class: "hb-command", "data-operation": command.operation },
    element(
      "div",
      { class: "hb-command-bar" },
      operationSelect(command, number, change),
      crossButton(t(text.removeCommand, { number }), () => change(undefined, "add")),
    ),
    chips.length > 0 && element("ul", { class: "hb-chips" }, ...chips.map(({ chip }) => chip)),
    typeof command.data === "string" ? element("code", {}, `$ ${command.data}`) : adder,
    notes,
  );

  function annotate(effect: Effect | undefined, remarks: readonly Remark[]): void {
    // A program imparts its taxa even if an earlier command has removed it.
    reached = command.operation === "impart" ? undefined : effect?.reached;
    chips.forEach(({ chip, count }, rank) => {
      const satisfied = effect?.step.criteria[rank];
      const isFaulty = remarks.some(({ criterion }) => criterion === rank);
      chip.classList.toggle("hb-faulty", isFaulty);
      count.textContent = satisfied
        ? t("{count}", { count: among(satisfied, reached).length })
        : "";
    });
    setChildren(
      notes,
      ...remarks.map((remark) => remarkNotice(remark, { accept: (name) => mend(remark, name) })),
      ...(effect && chips.length > 0 ? tally(effect, listPrograms) : []),
    );
  }

  function mend({ unmatched }: Remark, name: string): void {
    const replace = (item: string): string =>
      item === unmatched?.pattern ? patternOf(name) : item;
    const mended = criteria.map((each) =>
      typeof each === "string" ? replace(each) : each.map(replace),
    );
    setData(mended, `operation-${number}`);
  }
  return { item, annotate };
}

function operationSelect(command: Command, number: number, change: CardActions["change"]): Element {
  const select: HTMLSelectElement = element(
    "select",
    {
      "aria-label": t(text.operation, { number }),
      "data-key": `operation-${number}`,
      onchange: () => change({ ...command, ...VARIANTS[select.selectedIndex] }),
    },
    ...VARIANTS.map(operationWords).map((words) =>
      element("option", { selected: words === operationWords(command) }, words),
    ),
  );
  return select;
}

function relationButton(number: number, onclick: () => void): HTMLElement {
  const label = t(strings.relations.addTo, { number });
  const attributes = { "aria-label": label, "data-key": `relation-${number}`, onclick };
  return button(attributes, strings.relations.add);
}
