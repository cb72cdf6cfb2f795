import { patternOf } from "../../../../src/pipeline/names.ts";
import { strings, t } from "../../site/runtime.ts";
import { hueOf } from "../../site/families.ts";
import { element } from "../element.ts";
import type { Completer } from "./complete.ts";
import type { Term } from "./vocabulary.ts";

export interface ChoiceOptions {
  readonly complete: Completer;
  /** How many programs choosing a taxon or a folder would concern. */
  readonly count?: (term: Term) => number;
  /** Whether what is typed may be taken as it is, for a regular expression. */
  readonly takesPatterns: boolean;
}

export interface Choice {
  /** Absent from the line that says that nothing is found. */
  readonly pattern?: string;
  readonly option: HTMLElement;
}

/** A word, with a sign that no name of a concept holds and that a regular expression would. */
const LIKELY_PATTERN = /^(?=.*\w).*(?:[\\^$|?*[]|\.\+)/;

/** What a term field offers for a query. */
export function choicesFor(query: string, options: ChoiceOptions): Choice[] {
  const { complete, count, takesPatterns } = options;
  const terms = complete(query);
  const named = terms.map((term) => ({
    pattern: patternOf(term.name),
    option: termOption(term, term.kind === "program" ? undefined : count?.(term)),
  }));
  if (query === "" || terms.some(({ name }) => name === query)) return named;
  if (!takesPatterns) return named.length > 0 ? named : [nothingFound()];
  const words = [element("span", {}, strings.explorer.usePattern), element("code", {}, query)];
  const typed = { pattern: query, option: element("div", { role: "option" }, ...words) };
  return LIKELY_PATTERN.test(query) ? [typed, ...named] : [...named, typed];
}

function termOption({ kind, name, title }: Term, count: number | undefined): HTMLElement {
  return element(
    "div",
    { role: "option", "data-hue": kind === "taxon" && hueOf(name) },
    element("span", {}, title),
    count !== undefined && element("small", {}, t(strings.common.programs, { count })),
    element("code", {}, name),
  );
}

function nothingFound(): Choice {
  const words = element("span", {}, strings.explorer.nothingFound);
  return { option: element("div", { role: "option", "aria-disabled": "true" }, words) };
}
