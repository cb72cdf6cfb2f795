import { strings, t } from "../../../site/runtime.ts";
import { element, setChildren } from "../../../ui/element.ts";
import { markDone } from "../../../ui/progress/store.ts";

/** Gives an item of `programItem` its "I have done this". */
export function withTick(
  item: HTMLElement,
  done: readonly string[],
  former: readonly string[] = [],
): HTMLElement {
  const path = item.dataset.program ?? "";
  const title = item.querySelector("a")?.textContent ?? path;
  const box: HTMLInputElement = element("input", {
    type: "checkbox",
    checked: [path, ...former].some((it) => done.includes(it)),
    title: strings.progress.markDone,
    "aria-label": t(strings.progress.markDoneLabel, { title }),
    onchange: () => markDone(path, box.checked, former),
  });
  item.prepend(box);
  return item;
}

/** Replaces a list. A tick takes its program away, so the focus goes to the one in its place. */
export function redraw(parent: HTMLElement, children: readonly HTMLElement[]): void {
  const boxes = (): HTMLElement[] => [...parent.querySelectorAll("input")];
  const rank = boxes().findIndex((box) => box === document.activeElement);
  setChildren(parent, ...children);
  if (rank >= 0) (boxes()[rank] ?? boxes().at(-1))?.focus({ preventScroll: true });
}
