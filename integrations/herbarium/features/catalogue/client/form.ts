import { toField, toSort, withChoice, withoutChoice } from "../../../site/links/filter-state.ts";
import { part } from "../../../ui/element.ts";
import type { Address } from "./address.ts";

/** Turns what the visitor does to the controls into changes of the address. */
export function connectForm(form: HTMLFormElement, address: Address): void {
  const list = part(form, "list", HTMLElement);
  let isTyping = false;

  /** The filters stay in sight down the list, but the new results start at its top. */
  function revealResults(): void {
    if (list.getBoundingClientRect().top < 0) list.scrollIntoView();
  }

  form.addEventListener("input", ({ target }) => {
    if (!(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) return;
    const { name, value } = target;
    if (name === "sort") return address.change({ sort: toSort(value) });
    const field = toField(name);
    if (!field) return;
    const isUnticked = target.matches('[type="checkbox"]:not(:checked)');
    const edit = isUnticked ? withoutChoice : withChoice;
    const choices = edit(address.filter().choices, { field, value });
    requestAnimationFrame(revealResults);
    // One spell of typing makes one entry in the history.
    address.change({ choices }, field === "q" && isTyping && value !== "" ? "replace" : "push");
    isTyping = field === "q" && value !== "";
  });
  form.addEventListener("focusout", () => (isTyping = false));
  form.addEventListener("submit", (event) => event.preventDefault());

  // The sheet takes the lower part of the screen, and the first results come above it.
  const panel = part(form, "panel", HTMLElement);
  panel.addEventListener("toggle", () => {
    if (panel.matches(":popover-open")) list.scrollIntoView();
  });
}
