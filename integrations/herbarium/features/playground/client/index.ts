import { strings, t } from "../../../site/runtime.ts";
import { part, setChildren } from "../../../ui/element.ts";
import { Editor } from "./editor.ts";
import { danger, familyList, notices } from "./findings.ts";
import type { Outcome } from "../../../ui/tagging/protocol.ts";
import { Spotlight } from "./spotlight.ts";
import { Tagger } from "../../../ui/tagging/tagger.ts";

const STORAGE_KEY = "herbarium:playground";
const text = strings.playground;

class Playground extends HTMLElement {
  readonly #field = part(this, "field", HTMLTextAreaElement);
  readonly #status = part(this, "status", HTMLElement);
  readonly #notices = part(this, "notices", HTMLElement);
  readonly #families = part(this, "families", HTMLElement);
  readonly #editor = new Editor(this.#field, part(this, "listing", HTMLElement));
  readonly #spotlight = new Spotlight(this.#editor, this.#families);
  readonly #tagger = new Tagger();

  connectedCallback(): void {
    this.#notices.before(this.#spotlight.inspector.element);
    this.#field.addEventListener("input", () => {
      remember(this.#editor.code);
      this.#families.ariaBusy = "true";
      void this.#tagger.tag(this.#editor.code).then((outcome) => outcome && this.#show(outcome));
    });
    for (const type of ["click", "keyup"]) {
      this.#field.addEventListener(type, () => this.#spotlight.followCaret());
    }
    part(this, "example", HTMLElement).onclick = () => this.#editor.replace(text.example);
    part(this, "clear", HTMLElement).onclick = () => {
      this.#editor.replace("");
      this.#field.focus();
    };
    // The reader may have typed before this script came.
    this.#editor.replace(this.#editor.code || (recall() ?? text.example));
  }

  disconnectedCallback(): void {
    this.#tagger.stop();
  }

  #show(outcome: Outcome): void {
    const analysis = outcome.kind === "analysis" ? outcome.analysis : undefined;
    const isBlank = this.#editor.code.trim() === "";
    const families = !analysis || analysis.fault || isBlank ? [] : analysis.families;
    const concepts = families.flatMap(({ name, taxa }) => (name === "meta" ? [] : taxa));
    const count = t(strings.common.concepts, { count: concepts.length });

    this.#editor.paint(analysis?.highlights ?? [], analysis?.fault?.line);
    this.#status.textContent = families.length > 0 ? count : text.nothing;
    setChildren(this.#notices, ...explain(outcome));
    setChildren(this.#families, ...families.map(familyList));
    this.#families.ariaBusy = "false";
    this.#spotlight.refresh();
    if (this.#field.matches(":focus")) this.#spotlight.followCaret();
  }
}

function explain(outcome: Outcome): HTMLElement[] {
  if (outcome.kind === "analysis") return notices(outcome.analysis);
  return [danger(t(text[outcome.kind], outcome))];
}

/** For this tab alone, so that Back and Reload keep the program and a shared computer does not. */
function remember(code: string): void {
  try {
    sessionStorage.setItem(STORAGE_KEY, code);
  } catch {
    // Where storage is refused or full, the program lasts as long as the page.
  }
}

function recall(): string | null {
  try {
    return sessionStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

customElements.define("hb-playground", Playground);
