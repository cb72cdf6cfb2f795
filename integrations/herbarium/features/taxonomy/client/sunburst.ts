import { strings } from "../../../site/runtime.ts";
import { hueOf } from "../../../site/families.ts";
import { svgElement } from "../../../ui/element.ts";
import { nameOf, titleOf, type Branch } from "./branches.ts";
import { blend, dialFor, sliceOf, type Slice, type View, viewOf } from "./geometry.ts";
import { wrapTitle } from "./wrap.ts";

export interface Sunburst {
  zoom(branch: Branch): void;
  /** Brings out a taxon's slice and those of its ancestors. */
  light(branch: Branch | undefined): void;
}

interface Listeners {
  /** A slice was chosen, or the centre, which stands for the way back. */
  readonly onChoose: (branch: Branch) => void;
  readonly onPoint: (branch: Branch | undefined) => void;
}

const ZOOM_MS = 400;
const LINE_SPACING = 1.1;

export function createSunburst(svg: SVGSVGElement, root: Branch, listeners: Listeners): Sunburst {
  const branches = root.descendants();
  const drawn = new Map<Branch, SVGElement>();
  let centred = root;
  let view: View = viewOf(root);
  let frame = 0;

  function listen(element: SVGElement, chosen: Branch, pointed?: Branch): SVGElement {
    element.addEventListener("click", () => listeners.onChoose(chosen));
    element.addEventListener("pointerenter", () => listeners.onPoint(pointed));
    return element;
  }

  function draw(): void {
    const width = svg.clientWidth;
    const dial = dialFor(width);
    drawn.clear();
    for (const branch of branches) {
      const slice = sliceOf(branch, view, dial);
      if (slice) drawn.set(branch, listen(drawSlice(slice, centred), branch, branch));
    }
    svg.setAttribute("viewBox", `${-width / 2} ${-width / 2} ${width} ${width}`);
    const centre = listen(drawCentre(centred, dial.centre), centred.parent ?? root);
    svg.replaceChildren(...drawn.values(), centre);
  }

  function zoom(branch: Branch): void {
    if (branch === centred) return;
    const [from, to] = [view, viewOf(branch)];
    const start = performance.now();
    const isInstant = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const step = (): void => {
      const progress = isInstant ? 1 : Math.min(1, (performance.now() - start) / ZOOM_MS);
      view = progress < 1 ? blend(from, to, 1 - (1 - progress) ** 3) : to;
      draw();
      if (progress < 1) frame = requestAnimationFrame(step);
    };
    centred = branch;
    cancelAnimationFrame(frame);
    step();
  }

  function light(branch: Branch | undefined): void {
    const lit = new Set(branch?.ancestors());
    for (const [other, element] of drawn) element.toggleAttribute("data-lit", lit.has(other));
  }

  svg.addEventListener("pointerleave", () => listeners.onPoint(undefined));
  new ResizeObserver(draw).observe(svg);
  return { zoom, light };
}

function drawSlice({ branch, path, label }: Slice, centred: Branch): SVGElement {
  const name = nameOf(branch);
  const ring = branch.depth - centred.depth;
  const attributes = { "data-taxon": name, "data-ring": ring, "data-hue": hueOf(name) };
  const group = svgElement("g", attributes, svgElement("path", { d: path }));
  const lines = wrapTitle(titleOf(branch) ?? "", label.letters, label.lines);
  if (lines.length > 0) group.append(drawText(lines, label.transform));
  return group;
}

function drawCentre(centred: Branch, radius: number): SVGElement {
  const lines = wrapTitle(titleOf(centred) ?? strings.taxonomy.title, Math.floor(radius / 3.8), 3);
  const circle = svgElement("circle", { r: radius - 3 });
  return svgElement("g", { class: "hb-centre" }, circle, drawText(lines));
}

function drawText(lines: readonly string[], transform?: string): SVGElement {
  const spans = lines.map((line, rank) => {
    const y = `${(rank - (lines.length - 1) / 2) * LINE_SPACING}em`;
    return svgElement("tspan", { x: 0, y }, new Text(line));
  });
  return svgElement("text", { transform }, ...spans);
}
