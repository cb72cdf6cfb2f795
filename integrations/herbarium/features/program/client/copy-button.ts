import { strings } from "../../../site/runtime.ts";

const FEEDBACK_MS = 2000;

/** Copies the listing that it sits above. */
class CopyButton extends HTMLElement {
  connectedCallback(): void {
    const label = this.querySelector("span");
    const code = this.closest(".hb-source")?.querySelector("pre");
    if (!label || !code) return;
    this.addEventListener("click", () => {
      void copy(code).then((outcome) => {
        label.textContent = outcome;
        setTimeout(() => (label.textContent = strings.program.copy), FEEDBACK_MS);
      });
    });
  }
}

async function copy(code: HTMLElement): Promise<string> {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return strings.program.copied;
  } catch {
    // There is no clipboard over plain HTTP, as on many a school's own server.
    getSelection()?.selectAllChildren(code);
    return strings.program.copyFailed;
  }
}

customElements.define("hb-copy", CopyButton);
