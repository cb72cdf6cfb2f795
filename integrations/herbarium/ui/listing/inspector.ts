import type { Span } from "../../../../src/model/tags.ts";
import { formatLines } from "../../site/spans.ts";
import { strings, t } from "../../site/runtime.ts";
import { button, element } from "../element.ts";
import type { Concept } from "./concepts.ts";

/** The strip under the listing that names what is lit. On a phone, the list of concepts is far away. */
export interface Inspector {
  readonly element: HTMLElement;
  showLine(line: number, concepts: readonly Concept[]): void;
  showConcept(concept: Concept): void;
  hide(): void;
}

export function createInspector(onClear: () => void): Inspector {
  const content = element("div", { role: "status" });
  const clear = button({ class: "hb-button hb-quiet", onclick: onClear }, strings.program.clear);
  const strip = element("div", { class: "hb-inspector" }, content, clear);

  function show(...children: readonly (Node | string)[]): void {
    content.replaceChildren(...children);
    strip.toggleAttribute("data-open", children.length > 0);
  }

  return {
    element: strip,
    showLine(line, concepts) {
      const heading = element("strong", {}, t(strings.program.line, { number: line }));
      show(heading, ...(concepts.length > 0 ? concepts.map(chip) : [strings.program.noConcept]));
    },
    showConcept: (concept) => show(chip(concept), ...concept.spans.map(spanLink)),
    hide: () => show(),
  };
}

function chip({ link, group }: Concept): HTMLElement {
  const href = link.href || undefined;
  return element("a", { class: "hb-chip", href, "data-hue": group.dataset.hue }, link.text);
}

function spanLink(span: Span): HTMLElement {
  return element("a", { class: "hb-span", href: `#L${span[0]}` }, formatLines([span]));
}
