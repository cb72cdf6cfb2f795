import { element } from "../../../ui/element.ts";

/** Astro would put a sheet that a script imports in the page, even if that script is never loaded. */
export function loadStyles(href: string): Promise<void> {
  return new Promise((resolve) => {
    document.head.append(
      element("link", { rel: "stylesheet", href, onload: resolve, onerror: resolve }),
    );
  });
}
