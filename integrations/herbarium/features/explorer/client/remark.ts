import { strings, t } from "../../../site/runtime.ts";
import { button, type Child, element } from "../../../ui/element.ts";
import type { Remark } from "./draft.ts";

interface NoticeOptions {
  /** Says where the mistake is. */
  readonly place?: Child;
  /** Takes the name that the remark suggests. */
  readonly accept?: (name: string) => void;
}

/** A mistake or a warning, with its fix. */
export function remarkNotice(remark: Remark, { place, accept }: NoticeOptions): HTMLElement {
  const { message, hint, suggestion, isError, isTranslated } = remark;
  const lang = !isTranslated && "en";
  const question = (name: string): HTMLElement => {
    const words = t(strings.explorer.didYouMean, { name });
    if (!accept) return element("span", {}, words);
    return button({ class: "hb-text-button", onclick: () => accept(name) }, words);
  };
  return element(
    "p",
    { class: isError ? "hb-remark hb-error" : "hb-remark" },
    place,
    element("strong", { lang }, message),
    hint !== undefined && element("span", { lang }, hint),
    suggestion !== undefined && question(suggestion),
  );
}
