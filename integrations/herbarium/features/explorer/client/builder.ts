import { OPERATIONS } from "../../../../../src/pipeline/operations.ts";
import type { Operation, Pipeline } from "../../../../../src/pipeline/types.ts";
import { writePipeline } from "../../../../../src/pipeline/write.ts";
import { strings, t } from "../../../site/runtime.ts";
import { button, element, part, setChildren } from "../../../ui/element.ts";
import { type Card, commandCard } from "./command-card.ts";
import type { Remark } from "./draft.ts";
import type { Run } from "./evaluate.ts";
import { keepingFocus } from "./focus.ts";
import type { Services } from "./services.ts";
import type { Effect } from "./tally.ts";
import { listRemoved } from "./why.ts";

/** Past this many commands and criteria, drawing them would freeze the page. */
const MOST_ITEMS = 2000;

interface Builder {
  /** Without a pipeline, the commands stay as they were, but cannot be edited. */
  show(pipeline: Pipeline | undefined): void;
  annotate(run: Run | undefined, remarks: readonly Remark[]): void;
}

/** The commands as cards, for those who do not know the pipeline language. */
export function createBuilder(services: Services, onChange: (text: string) => void): Builder {
  const root = part(services.host, "builder", HTMLFieldSetElement);
  const list = part(root, "commands", HTMLOListElement);
  let pipeline: Pipeline = [];
  let cards: Card[] = [];
  let latest: Run | undefined;

  function edit(next: Pipeline, focus?: string): void {
    keepingFocus(root, () => onChange(writePipeline(next)), focus);
  }

  function card(command: Pipeline[number], rank: number): Card {
    const number = rank + 1;
    return commandCard(services, command, number, {
      change: (next, focus) =>
        edit(next ? pipeline.with(rank, next) : pipeline.toSpliced(rank, 1), focus),
      listPrograms: (ids) =>
        latest && listRemoved(services, latest, t(strings.explorer.removedBy, { number }), ids),
    });
  }

  const add = (operation: Operation): void =>
    edit([...pipeline, { operation, data: [] }], `criterion-${pipeline.length + 1}`);
  setChildren(part(root, "add", HTMLElement), ...OPERATIONS.map((name) => addButton(name, add)));

  return {
    show(next) {
      root.disabled = next === undefined;
      if (!next || writePipeline(next) === writePipeline(pipeline)) return;
      pipeline = next;
      const isTooLong = pipeline.length + pipeline.flatMap(({ data }) => data).length > MOST_ITEMS;
      cards = isTooLong ? [] : pipeline.map(card);
      const note = isTooLong && element("li", { class: "hb-remark" }, strings.explorer.tooLong);
      keepingFocus(root, () => setChildren(list, note, ...cards.map(({ item }) => item)));
    },
    annotate(run, remarks) {
      latest = run;
      const effects = run && cards.length > 0 ? effectsOf(run, services.index.programs.length) : [];
      cards.forEach((each, rank) => {
        const own = remarks.filter(({ command }) => command === rank);
        each.annotate(effects[rank], own);
      });
    },
  };
}

function addButton(operation: Operation, add: (operation: Operation) => void): HTMLElement {
  return button(
    { "data-operation": operation, "data-key": "add", onclick: () => add(operation) },
    element("b", {}, strings.explorer[operation]),
    " ",
    element("small", {}, strings.explorer[`${operation}Help`]),
  );
}

function effectsOf({ outcome, preamble }: Run, size: number): Effect[] {
  let left = new Uint8Array(size).fill(1);
  const effects = outcome.steps.map((step) => {
    const reached = left;
    left = reached.map((member, id) => (step.rejected[id] ? 0 : member));
    return { step, reached };
  });
  return effects.slice(preamble.length);
}
