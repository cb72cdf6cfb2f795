import { writeFragment } from "../../../ui/history.ts";
import { nameOf, readBranches, type Branch } from "./branches.ts";
import { createCaption } from "./caption.ts";
import { createSunburst } from "./sunburst.ts";
import { createTree } from "./tree.ts";

/** Keeps the sunburst, its caption, the tree and the address on the same taxon. */
class TaxonomyView extends HTMLElement {
  connectedCallback(): void {
    const list = this.querySelector("ul");
    const figure = this.querySelector("figure");
    const svg = this.querySelector("svg");
    if (!list || !figure || !svg) return;

    const root = readBranches(list);
    let chosen = root;
    const caption = createCaption(figure, () => choose(centreFor(chosen).parent ?? root));
    const sunburst = createSunburst(svg, root, { onChoose: choose, onPoint: point });
    const tree = createTree(root, { onOpen: show, onPoint: point });

    function point(branch: Branch | undefined): void {
      sunburst.light(branch ?? (chosen.children ? undefined : chosen));
      caption.describe(branch ?? chosen);
    }

    function show(branch: Branch): void {
      chosen = branch;
      sunburst.zoom(centreFor(branch));
      caption.offer(branch);
      point(undefined);
      writeFragment(hashOf(branch), "replace");
    }

    function choose(branch: Branch): void {
      tree.reveal(branch);
      show(branch);
    }

    const linked = root.find((branch) => hashOf(branch) === location.hash);
    if (linked?.parent) choose(linked);
  }
}

/** A taxon without children is shown among its siblings. */
function centreFor(branch: Branch): Branch {
  return branch.children ? branch : (branch.parent ?? branch);
}

function hashOf(branch: Branch): string {
  return branch.parent ? `#${encodeURIComponent(nameOf(branch)).replaceAll("%2F", "/")}` : "";
}

customElements.define("hb-taxonomy", TaxonomyView);
