/** Makes a list of links one stop of the Tab key, within which the arrow keys move. */
export function roveFocus(container: HTMLElement, links: readonly HTMLElement[]): void {
  let current = 0;
  links.forEach((link, index) => (link.tabIndex = index === current ? 0 : -1));

  container.addEventListener("focusin", ({ target }) => {
    const index = links.findIndex((link) => link === target);
    if (index < 0) return;
    links[current]?.setAttribute("tabindex", "-1");
    links[index]?.setAttribute("tabindex", "0");
    current = index;
  });

  container.addEventListener("keydown", (event) => {
    const moves: Record<string, number | undefined> = {
      ArrowUp: current - 1,
      ArrowDown: current + 1,
      Home: 0,
      End: links.length - 1,
    };
    const next = links[moves[event.key] ?? -1];
    if (!next) return;
    event.preventDefault();
    next.focus();
  });
}
