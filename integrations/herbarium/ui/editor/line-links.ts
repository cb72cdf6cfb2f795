/** The address of a line of an editor. No element has it, unlike `#L3`, a line of the solution. */
export function lineAddress(line: number): string {
  return `#Line${line}`;
}

/** Makes the links to lines within an element lead to an editor. */
export function followLineLinks(root: HTMLElement, goTo: (line: number) => void): void {
  root.addEventListener(
    "click",
    (event) => {
      const link = event.target instanceof Element ? event.target.closest("a[href^='#L']") : null;
      if (!(link instanceof HTMLAnchorElement)) return;
      event.preventDefault();
      goTo(Number(link.hash.replace(/\D+/, "")));
    },
    { capture: true },
  );
}
