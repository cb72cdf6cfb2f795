import { strings, t, urls } from "../../../site/runtime.ts";
import type { Entry, Findings } from "../engine.ts";
import { mark, type Marked, passage } from "../passage.ts";
import { hueOf } from "../../../site/families.ts";
import { type Child, element } from "../../../ui/element.ts";
import { loadSearch } from "./load.ts";

export interface Results {
  /** The content of the list box: a group for each kind, that of the best entry first. */
  readonly groups: readonly HTMLElement[];
  readonly summary: string;
}

export type Answer = (query: string) => Results;

const MOST_PROGRAMS = 40;
/** Taxa that come first must leave programs in sight. */
const MOST_TAXA = { first: 3, last: 12 };

export async function loadAnswer(): Promise<Answer> {
  const search = await loadSearch();
  return (query) => present(search(query), query);
}

function present({ entries, words }: Findings, query: string): Results {
  if (entries.length === 0) return { groups: [], summary: t(strings.search.nothing, { query }) };
  const programs = entries.filter(({ kind }) => kind === "program");
  const taxa = entries.filter(({ kind }) => kind === "taxon");
  const isTaxonFirst = entries[0]?.kind === "taxon";
  const mostTaxa = isTaxonFirst && programs.length > 0 ? MOST_TAXA.first : MOST_TAXA.last;
  const groups = [
    group(strings.search.programs, programs.slice(0, MOST_PROGRAMS), words),
    group(strings.search.concepts, taxa.slice(0, mostTaxa), words),
  ].filter((it) => it !== undefined);

  const counts = [
    programs.length > 0 && t(strings.common.programs, { count: programs.length }),
    taxa.length > 0 && t(strings.common.concepts, { count: taxa.length }),
    (programs.length > MOST_PROGRAMS || taxa.length > mostTaxa) && strings.search.narrow,
  ];
  return {
    groups: isTaxonFirst ? groups.reverse() : groups,
    summary: counts.filter(Boolean).join(" · "),
  };
}

function group(
  title: string,
  entries: readonly Entry[],
  words: Findings["words"],
): HTMLElement | undefined {
  if (entries.length === 0) return undefined;
  return element(
    "div",
    { role: "group", "aria-label": title },
    element("div", { class: "hb-search-kind", "aria-hidden": "true" }, title),
    ...entries.map((entry) => option(entry, words)),
  );
}

/** A real link, so that it can be opened in another tab. */
function option(entry: Entry, words: Findings["words"]): HTMLElement {
  const { kind, name, title, text, identifiers, programs } = entry;
  const isTaxon = kind === "taxon";
  return element(
    "a",
    {
      role: "option",
      tabindex: -1,
      href: isTaxon ? urls.taxon(name) : urls.program(name),
      "data-hue": isTaxon && hueOf(name),
    },
    element("strong", {}, ...marked(mark(title, words))),
    isTaxon && element("small", {}, t(strings.common.programs, { count: programs.length })),
    element("code", {}, ...marked(mark(name, words))),
    element("span", {}, ...marked(passage([text, identifiers], words))),
  );
}

function marked(parts: Marked): Child[] {
  return parts.map((part, index) => (index % 2 === 1 ? element("mark", {}, part) : part));
}
