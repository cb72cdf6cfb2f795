import type { Chain, Criterion } from "../../../../../src/pipeline/types.ts";
import { writeCriterion } from "../../../../../src/pipeline/write.ts";
import { relationWords } from "../../../ui/pipeline-words.ts";
import { strings, t } from "../../../site/runtime.ts";
import { hueOf } from "../../../site/families.ts";
import { button, element } from "../../../ui/element.ts";
import { crossButton } from "./dialog.ts";
import { relationPicture } from "./relation-picture.ts";
import { criterionWords, termOf, type Vocabulary } from "../../../ui/fields/vocabulary.ts";

interface ChipActions {
  readonly remove: () => void;
  readonly edit: (chain: Chain) => void;
}

/** A criterion in plain words, and the place for the number of programs that satisfy it. */
export function criterionChip(
  vocabulary: Vocabulary,
  criterion: Criterion,
  { remove, edit }: ChipActions,
): { chip: HTMLElement; count: HTMLElement } {
  const isPattern = typeof criterion === "string";
  const term = isPattern ? termOf(vocabulary, criterion) : undefined;
  const name = criterionWords(vocabulary, criterion);
  const label = isPattern
    ? element(term ? "span" : "code", {}, name)
    : button(
        { class: "hb-phrase", onclick: () => edit(criterion) },
        ...phrase(vocabulary, criterion),
      );
  const count = element("small");
  const chip = element(
    "li",
    {
      class: "hb-chip hb-criterion",
      "data-hue": term?.kind === "taxon" && hueOf(term.name),
      title: term?.name ?? writeCriterion(criterion),
    },
    label,
    count,
    crossButton(t(strings.explorer.remove, { name }), remove),
  );
  return { chip, count };
}

function phrase(vocabulary: Vocabulary, chain: Chain): (Node | string)[] {
  return chain.flatMap((item, rank): (Node | string)[] => {
    if (rank % 2 === 0) return [element("b", {}, criterionWords(vocabulary, item))];
    const picture = relationPicture(chain[rank - 1] ?? "", item, chain[rank + 1] ?? "");
    const which = rank > 1 ? ` ${strings.relations.which}` : "";
    return [" ", picture, `${which} ${relationWords(item)} `];
  });
}
