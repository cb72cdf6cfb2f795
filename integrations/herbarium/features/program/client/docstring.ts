/** Shows the lines of the docstring, which start folded since they repeat the statement. */
export function unfoldDocstring(listing: Element): void {
  const folded = listing.querySelectorAll("[data-folded]");
  const button = listing.querySelector("button");
  for (const line of folded) line.removeAttribute("data-folded");
  if (button === document.activeElement) folded[0]?.querySelector("a")?.focus();
  button?.remove();
}

/** Unfolds it on request, and when the address leads to one of its lines. */
export function offerDocstring(listing: Element): void {
  listing.querySelector("button")?.addEventListener("click", (event) => {
    event.stopPropagation();
    unfoldDocstring(listing);
  });

  function followAddress(): void {
    const line = document.getElementById(location.hash.slice(1));
    if (!line?.hasAttribute("data-folded")) return;
    unfoldDocstring(listing);
    line.scrollIntoView();
  }
  addEventListener("hashchange", followAddress);
  followAddress();
}
