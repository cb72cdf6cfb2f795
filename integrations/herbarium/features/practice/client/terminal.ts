import { practice as text } from "virtual:herbarium/practice";
import { element } from "../../../ui/element.ts";

/** What a program prints, with a field at its end while the program waits for a line. */
export class Terminal {
  readonly element = element("pre", {
    class: "hb-terminal",
    role: "log",
    "aria-label": text.output,
    tabindex: 0,
    hidden: true,
  });
  /** Thousands of lines may come between two frames. */
  #pending = "";

  get isEmpty(): boolean {
    return this.#pending === "" && !this.element.hasChildNodes();
  }

  clear(): void {
    this.#pending = "";
    this.element.replaceChildren();
    this.element.hidden = true;
  }

  print(output: string): void {
    if (this.#pending === "") requestAnimationFrame(() => this.#append());
    this.#pending += output;
  }

  /** Gives nothing at Ctrl+D, which ends the input, or if the signal comes first. */
  async read(signal: AbortSignal): Promise<string | undefined> {
    const field = element("input", {
      "aria-label": text.typeHere,
      placeholder: text.typeHere,
      autocomplete: "off",
      autocapitalize: "none",
      autocorrect: "off",
      spellcheck: "false",
      enterkeyhint: "send",
    });
    const form = element("form", {}, field);
    this.#append(form);
    this.element.onclick = () => getSelection()?.isCollapsed && field.focus();
    field.focus();
    const line = await new Promise<string | undefined>((resolve) => {
      signal.addEventListener("abort", () => resolve(undefined));
      form.onsubmit = (event) => {
        event.preventDefault();
        resolve(field.value);
      };
      field.onkeydown = (event) => {
        if (event.key !== "d" || !event.ctrlKey) return;
        event.preventDefault();
        resolve(undefined);
      };
    });
    // Another question may follow, and what is typed ahead of it must not land in the code.
    if (field.matches(":focus")) this.element.focus({ preventScroll: true });
    form.replaceWith(element("kbd", {}, `${line ?? ""}\n`));
    return line;
  }

  #append(...nodes: Node[]): void {
    if (this.#pending === "" && nodes.length === 0) return;
    this.element.append(this.#pending, ...nodes);
    this.#pending = "";
    this.element.hidden = false;
    this.element.scrollTop = this.element.scrollHeight;
  }
}
