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
    const isShown = (link: HTMLElement): boolean => link.offsetParent !== null;
    const moves: Record<string, HTMLElement | undefined> = {
      ArrowUp: links.slice(0, current).findLast(isShown),
      ArrowDown: links.slice(current + 1).find(isShown),
      Home: links[0],
      End: links.at(-1),
    };
    const next = moves[event.key];
    if (!next) return;
    event.preventDefault();
    next.focus();
  });
}
