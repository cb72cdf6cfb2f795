import { strings } from "../../../site/runtime.ts";
import { button, type Child, element, svgElement } from "../../../ui/element.ts";

let serial = 0;

/** Opens a modal dialog, which is gone once closed. */
export function openDialog(host: Element, title: string, ...content: Child[]): HTMLDialogElement {
  const id = `hb-dialog-${serial++}`;
  const dialog: HTMLDialogElement = element(
    "dialog",
    { class: "hb-dialog", closedby: "any", "aria-labelledby": id, onclose: () => dialog.remove() },
    element(
      "div",
      { class: "hb-dialog-bar" },
      element("h2", { id }, title),
      crossButton(strings.explorer.close, () => dialog.close()),
    ),
    ...content,
  );
  host.append(dialog);
  dialog.showModal();
  return dialog;
}

export function crossButton(label: string, onclick: () => void): HTMLButtonElement {
  const cross = svgElement("path", { d: "m6 6 12 12M18 6 6 18" });
  const icon = svgElement("svg", { class: "hb-icon", viewBox: "0 0 24 24" }, cross);
  icon.ariaHidden = "true";
  return button({ class: "hb-cross", "aria-label": label, onclick }, icon);
}
