import { strings, t } from "../../../site/runtime.ts";
import { part, setChildren } from "../../../ui/element.ts";
import { Editor } from "../../../ui/editor/editor.ts";
import { followLineLinks } from "../../../ui/editor/line-links.ts";
import { danger } from "../../../ui/notices.ts";
import { familyList, notices } from "./findings.ts";
import type { Outcome } from "../../../ui/tagging/protocol.ts";
import { Spotlight } from "./spotlight.ts";
import { Tagger } from "../../../ui/tagging/tagger.ts";

const STORAGE_KEY = "herbarium:playground";
const text = strings.playground;

class Playground extends HTMLElement {
  readonly #status = part(this, "status", HTMLElement);
  readonly #notices = part(this, "notices", HTMLElement);
  readonly #families = part(this, "families", HTMLElement);
  readonly #editor: Editor = new Editor(part(this, "editor", HTMLElement), {
    code: recall() ?? text.example,
    label: text.program,
    placeholder: text.placeholder,
    onChange: () => void this.#tag(),
    onCaret: () => this.#spotlight.followCaret(),
  });
  readonly #spotlight = new Spotlight(this.#editor, this.#families);
  readonly #tagger = new Tagger();

  connectedCallback(): void {
    this.#notices.before(this.#spotlight.inspector.element);
    followLineLinks(this, (line) => this.#editor.goTo(line));
    part(this, "example", HTMLElement).onclick = () => this.#editor.replace(text.example);
    part(this, "clear", HTMLElement).onclick = () => {
      this.#editor.replace("");
      this.#editor.goTo();
    };
    void this.#tag();
  }

  disconnectedCallback(): void {
    this.#tagger.stop();
    this.#editor.destroy();
  }

  async #tag(): Promise<void> {
    remember(this.#editor.code);
    this.#families.ariaBusy = "true";
    const outcome = await this.#tagger.tag(this.#editor.code);
    if (outcome) this.#show(outcome);
  }

  #show(outcome: Outcome): void {
    const analysis = outcome.kind === "analysis" ? outcome.analysis : undefined;
    const isBlank = this.#editor.code.trim() === "";
    const families = !analysis || analysis.fault || isBlank ? [] : analysis.families;
    const concepts = families.flatMap(({ name, taxa }) => (name === "meta" ? [] : taxa));
    const count = t(strings.common.concepts, { count: concepts.length });

    this.#editor.markFault(analysis?.fault?.line);
    this.#status.textContent = families.length > 0 ? count : text.nothing;
    setChildren(this.#notices, ...explain(outcome));
    setChildren(this.#families, ...families.map(familyList));
    this.#families.ariaBusy = "false";
    this.#spotlight.refresh();
    if (this.#editor.hasFocus) this.#spotlight.followCaret();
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
