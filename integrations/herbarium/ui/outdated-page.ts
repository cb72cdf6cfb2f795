import { strings } from "../site/runtime.ts";
import { button, element } from "./element.ts";

/** Whether this page was built with the index of that digest. One outside the catalogue fits any. */
export function fitsPage(digest: string): boolean {
  const own = document.querySelector<HTMLElement>(".hb-page")?.dataset.digest;
  return own === undefined || own === digest;
}

/**
 * Brings the page of the new deployment, and never settles: the work of this one must not go on.
 * A host may serve old pages for a while, so after one reload the reader is asked for the next.
 */
export function renewPage(): Promise<never> {
  const [navigation] = performance.getEntriesByType("navigation");
  const isReloaded =
    navigation instanceof PerformanceNavigationTiming && navigation.type === "reload";
  if (isReloaded) askForReload();
  else location.reload();
  return new Promise(() => undefined);
}

function askForReload(): void {
  const { outdated, reload } = strings.common;
  const action = button({ onclick: () => location.reload() }, reload);
  document.querySelector(".hb-outdated")?.remove();
  document
    .querySelector(".hb-main")
    ?.prepend(element("p", { class: "hb-notice hb-outdated", role: "alert" }, outdated, action));
}
