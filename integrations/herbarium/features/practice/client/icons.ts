import { button, svgElement } from "../../../ui/element.ts";

const PATHS = {
  first: "M7 6v12M17 6l-6 6 6 6",
  left: "m15 6-6 6 6 6",
  right: "m9 6 6 6-6 6",
  last: "M17 6v12M7 6l6 6-6 6",
  up: "m6 15 6-6 6 6",
  down: "m6 9 6 6 6-6",
  close: "m6 6 12 12M18 6 6 18",
  grip: "M5 8h14M5 12h14M5 16h14",
};

/** A button that shows a picture, and has its name for those who point at it or listen. */
export function iconButton(
  icon: keyof typeof PATHS,
  name: string,
  onclick?: () => void,
): HTMLButtonElement {
  const picture = svgElement(
    "svg",
    { class: "hb-icon", viewBox: "0 0 24 24", "aria-hidden": "true" },
    svgElement("path", { d: PATHS[icon] }),
  );
  return button(
    { class: "hb-button hb-square", "aria-label": name, title: name, onclick },
    picture,
  );
}
