import { type Child, element } from "../element.ts";
import type { Remark } from "./draft.ts";

/** A mistake or a warning, with its fix. */
export function remarkNotice({ message, hint, isError }: Remark, place?: Child): HTMLElement {
  return element(
    "p",
    { class: isError ? "hb-remark hb-error" : "hb-remark" },
    place,
    element("strong", {}, message),
    hint !== undefined && element("span", {}, hint),
  );
}
