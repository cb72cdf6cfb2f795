import type { Problem } from "../../../../../src/model/problem.ts";
import { formatLines } from "../../../site/spans.ts";
import type { Analysis, Family, FoundTaxon } from "../../../ui/tagging/analyse.ts";
import { strings, t, urls } from "../../../site/runtime.ts";
import { hueOf } from "../../../site/families.ts";
import { element } from "../../../ui/element.ts";
import { danger, notice, sentence } from "../../../ui/notices.ts";
import { translateFault } from "../../../ui/translate-fault.ts";

/** The markup of `Concepts.astro`, whose styles and whose reader it shares. */
export function familyList({ name, title, taxa }: Family): HTMLElement {
  return element(
    "div",
    { "data-hue": hueOf(name), "data-family": name },
    element("h3", {}, title),
    element("ul", {}, ...taxa.map(taxonRow)),
  );
}

function taxonRow({ name, title, hasPage, spans }: FoundTaxon): HTMLElement {
  const lines = formatLines(spans);
  const label = t(strings.program.onLines, { concept: title, lines });
  return element(
    "li",
    {},
    element("a", { href: hasPage && urls.taxon(name), title: name }, title),
    element("a", { href: `#L${spans[0]?.[0] ?? 1}`, "aria-label": label }, lines),
  );
}

export function notices({ fault, warnings }: Analysis): HTMLElement[] {
  const heading = element("strong", {}, strings.program.invalid);
  return [
    ...(fault ? [danger(heading, ...explain(translateFault(fault)))] : []),
    ...warnings.map((warning) => notice(...explain(warning))),
  ];
}

function explain({ line, message, hint }: Problem): HTMLElement[] {
  const cause = line === undefined ? message : t(strings.program.fault, { line, message });
  return (hint ? [cause, hint] : [cause]).map((text) => sentence(text));
}
