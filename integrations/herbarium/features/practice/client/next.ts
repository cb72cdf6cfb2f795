import { practice as text } from "virtual:herbarium/practice";
import { type Child, element } from "../../../ui/element.ts";
import { isEmbedded } from "../../../ui/embedding.ts";
import type { ExerciseFile } from "../format.ts";

/** The link of the page's own "Next". In a frame, the course around it leads the way. */
export function nextExercise({ next }: ExerciseFile): Child {
  if (!next || isEmbedded()) return false;
  return element(
    "p",
    {},
    element("a", { class: "hb-button hb-primary", href: next.href }, `${text.next} ${next.title}`),
  );
}
