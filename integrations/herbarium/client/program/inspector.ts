import { strings, t } from "../../runtime.ts";
import type { Concept } from "./concepts.ts";

/** The strip under the listing that names what is lit. On a phone, the list of concepts is far away. */
export interface Inspector {
  readonly element: HTMLElement;
  showLine(line: number, concepts: readonly Concept[]): void;
  showConcept(concept: Concept): void;
  hide(): void;
}

export function createInspector(onClear: () => void): Inspector {
  const content = create("div", { role: "status" });
  const clear = create("button", { className: "hb-button hb-quiet", type: "button" });
  clear.append(strings.program.clear);
  clear.addEventListener("click", onClear);
  const element = create("div", { className: "hb-inspector" }, content, clear);

  function show(...children: readonly (Node | string)[]): void {
    content.replaceChildren(...children);
    element.toggleAttribute("data-open", children.length > 0);
  }

  return {
    element,
    showLine(line, concepts) {
      const heading = create("strong", {}, t(strings.program.line, { number: line }));
      show(heading, ...(concepts.length > 0 ? concepts.map(chip) : [strings.program.noConcept]));
    },
    showConcept: (concept) => show(chip(concept), create("code", {}, concept.linesLink.text)),
    hide: () => show(),
  };
}

function chip({ link, group }: Concept): HTMLElement {
  const element = create("a", { className: "hb-chip", href: link.href }, link.text);
  element.style.cssText = group.style.cssText;
  return element;
}

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}
