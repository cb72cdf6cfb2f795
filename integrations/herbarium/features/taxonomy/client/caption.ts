import { strings, t } from "../../../site/runtime.ts";
import { element } from "../../../ui/element.ts";
import { programCountOf, titleOf, type Branch } from "./branches.ts";

interface Caption {
  /** Names the taxon that is pointed at or chosen. */
  describe(branch: Branch): void;
  /** Offers the way out of the chosen taxon, and the way to its page. */
  offer(branch: Branch): void;
}

export function createCaption(figure: HTMLElement, onBack: () => void): Caption {
  const text = figure.querySelector("figcaption span");
  const back = figure.querySelector("button");
  const open = figure.querySelector("a");
  back?.addEventListener("click", onBack);

  return {
    describe(branch) {
      const title = titleOf(branch);
      if (title === undefined) return text?.replaceChildren(strings.taxonomy.help);
      const strong = element("strong", {}, title);
      const uses = t(strings.taxonomy.uses, { count: branch.value ?? 0 });
      const programs = t(strings.common.programs, { count: programCountOf(branch) });
      text?.replaceChildren(strong, `${uses} · ${programs}`);
    },
    offer({ data: { link } }) {
      back?.toggleAttribute("hidden", !link);
      open?.toggleAttribute("hidden", !link);
      if (link) open?.setAttribute("href", link.href);
    },
  };
}
