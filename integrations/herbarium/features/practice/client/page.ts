/** What the workbench knows of the page around it. */
import { practice as text } from "virtual:herbarium/practice";
import { element } from "../../../ui/element.ts";
import { iconButton } from "./icons.ts";

/** The lines of the solution are the only ones that have an `id`. */
export function solutionFolds(): HTMLDetailsElement[] {
  return [
    ...document.querySelectorAll<HTMLDetailsElement>("hb-program details:has(.hb-listing [id])"),
  ];
}

/** Shows a copy of the statement over the page, which thus stays where the student had scrolled it. */
export function showStatement(host: HTMLElement): void {
  const copy = element("div", {});
  for (const child of document.querySelector(".hb-statement")?.children ?? [])
    copy.append(child.cloneNode(true));
  for (const named of copy.querySelectorAll("[id]")) named.removeAttribute("id");
  const close = (): void => sheet.close();
  const bar = element(
    "header",
    {},
    element("h2", {}, text.statement),
    iconButton("close", text.closeStatement, close),
  );
  const sheet = element(
    "dialog",
    { class: "hb-statement-sheet", "aria-label": text.statement },
    bar,
    copy,
  );
  sheet.onclose = () => sheet.remove();
  sheet.onclick = ({ target }) => target === sheet && close();
  host.append(sheet);
  sheet.showModal();
}
