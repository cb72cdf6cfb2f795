import { type Child, element } from "./element.ts";
import { withCode } from "./inline-code.ts";

/** A box that stands out from the text around it. */
export function notice(...children: readonly Child[]): HTMLElement {
  return element("div", { class: "hb-notice" }, ...children);
}

/** The same for something that went wrong. */
export function danger(...children: readonly Child[]): HTMLElement {
  return element("div", { class: "hb-notice hb-danger" }, ...children);
}

/** A paragraph of interface text, whose parts between backticks are code. */
export function sentence(words: string, ...after: readonly Child[]): HTMLElement {
  return element("p", {}, ...withCode(words), ...after);
}
