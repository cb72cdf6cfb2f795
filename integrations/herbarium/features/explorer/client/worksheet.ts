import { strings, urls } from "../../../site/runtime.ts";
import { button, element } from "../../../ui/element.ts";
import { openDialog } from "./dialog.ts";
import type { Services } from "./services.ts";
import type { Term } from "../../../ui/fields/vocabulary.ts";

const text = strings.results;

/** Shows the statements of some programs, without their code. Printing the page prints only them. */
export function openWorksheet(
  services: Services,
  programs: readonly Term[],
  untick: () => void,
): void {
  if (programs.length === 0) {
    openDialog(services.host, text.worksheet, element("p", {}, text.worksheetHelp));
    return;
  }
  const title = element("input", {
    class: "hb-worksheet-title",
    value: text.worksheet,
    "aria-label": text.sheetTitle,
  });
  const exercises = programs.map(exercise);
  const items = exercises.map(({ item }) => item);
  const printer = button(
    { class: "hb-button hb-primary", disabled: true, onclick: () => print() },
    text.print,
  );
  const clear = (): void => {
    dialog.close();
    untick();
  };
  const dialog = openDialog(
    services.host,
    text.worksheet,
    element("div", { class: "hb-actions" }, printer, button({ onclick: clear }, text.untick)),
    element("div", { class: "hb-worksheet" }, title, element("ol", {}, ...items)),
  );
  void Promise.all(exercises.map(({ loaded }) => loaded)).then(() => (printer.disabled = false));
}

function exercise({ name, title }: Term): { item: HTMLElement; loaded: Promise<void> } {
  const item = element("li", {}, element("h3", {}, title));
  const loaded = fetchStatement(name).then(
    (statement) => item.append(statement ?? ""),
    () => item.append(element("p", { class: "hb-remark hb-error" }, text.statementFailed)),
  );
  return { item, loaded };
}

/** The program's own page has its statement, rendered and sanitised by the build. */
async function fetchStatement(path: string): Promise<Element | null> {
  const response = await fetch(urls.program(path));
  if (!response.ok) throw new Error(response.statusText);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const statement = page.querySelector(".hb-statement > .hb-prose");
  // A lazy image below the fold would be missing from the paper.
  statement?.querySelectorAll("img").forEach((image) => (image.loading = "eager"));
  return statement;
}
