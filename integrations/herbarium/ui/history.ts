/**
 * Puts a fragment in the address, without the scrolling that setting `location.hash` brings.
 * The entry keeps the state of the current one: a router such as Astro's ignores an entry that has
 * none, and Back would leave the wrong page on screen.
 */
export function writeFragment(fragment: string, entry: "push" | "replace" = "push"): void {
  const url = location.pathname + location.search + fragment;
  if (entry === "push" && fragment !== location.hash) history.pushState(history.state, "", url);
  else history.replaceState(history.state, "", url);
}
