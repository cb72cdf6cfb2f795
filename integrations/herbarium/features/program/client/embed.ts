import { isEmbedded } from "../../../ui/embedding.ts";

if (isEmbedded()) {
  // A layout of the user's lacks the script that does this before the first paint.
  document.documentElement.toggleAttribute("data-hb-embed", true);
  // A frame has no Back button, so it keeps its exercise.
  addEventListener("click", ({ target }) => {
    const link =
      target instanceof Element ? target.closest("a[href]:not([href^='#'], [download])") : null;
    link?.setAttribute("target", "_blank");
  });
}
