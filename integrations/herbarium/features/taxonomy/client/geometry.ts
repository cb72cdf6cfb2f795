import { arc } from "d3-shape";
import { type Branch, nameOf } from "./branches.ts";

/** What fills the circle: a share of all uses, with the taxa of one depth at the centre. */
export interface View {
  readonly x0: number;
  readonly x1: number;
  readonly depth: number;
}

/** In pixels. */
interface Dial {
  readonly centre: number;
  readonly ring: number;
  /** The fraction is the start of one more ring, which tells that there is more to open. */
  readonly rings: number;
}

export interface Slice {
  readonly branch: Branch;
  readonly path: string;
  /** Where its title goes, and the room for it. */
  readonly label: { readonly transform: string; readonly letters: number; readonly lines: number };
}

const TURN = 2 * Math.PI;
const LINE_HEIGHT = 13;
const MOST_LINES = 3;
const LETTER_WIDTH = 6.6;

export function dialFor(width: number): Dial {
  const rings = width < 480 ? 1.25 : 2.15;
  const centre = Math.max(48, width * 0.11);
  return { centre, rings, ring: (width / 2 - centre) / rings };
}

/** The whole taxonomy leaves out `meta`, its last family, which is nothing to learn. */
export function viewOf(branch: Branch): View {
  const last = branch.parent ? undefined : branch.children?.at(-1);
  const { x0, x1, depth } = branch;
  return { x0, x1: last && nameOf(last) === "meta" ? last.x0 || x1 : x1, depth };
}

export function blend(from: View, to: View, progress: number): View {
  const between = (key: keyof View): number => from[key] + (to[key] - from[key]) * progress;
  return { x0: between("x0"), x1: between("x1"), depth: between("depth") };
}

/** The slice of a taxon, unless it is out of view or thinner than a pixel. */
export function sliceOf(branch: Branch, view: View, dial: Dial): Slice | undefined {
  const angle = (x: number): number => clamp((x - view.x0) / (view.x1 - view.x0), 1) * TURN;
  const radius = (level: number): number => dial.centre + clamp(level, dial.rings) * dial.ring;
  const level = branch.depth - view.depth;
  const [startAngle, endAngle] = [angle(branch.x0), angle(branch.x1)];
  const [innerRadius, outerRadius] = [radius(level - 1), radius(level)];
  const middle = (innerRadius + outerRadius) / 2;
  const breadth = (endAngle - startAngle) * middle;
  if (breadth < 1 || outerRadius === innerRadius) return undefined;

  const degrees = ((startAngle + endAngle) / 2 / TURN) * 360;
  const transform = `rotate(${degrees - 90}) translate(${middle}) rotate(${degrees < 180 ? 0 : 180})`;
  const letters = Math.floor((outerRadius - innerRadius - 10) / LETTER_WIDTH);
  // A slice narrows toward the centre, where its title must still fit.
  const room = ((endAngle - startAngle) * (innerRadius + middle)) / 2;
  const lines =
    outerRadius - innerRadius < dial.ring / 2
      ? 0
      : Math.min(MOST_LINES, Math.floor(room / LINE_HEIGHT));
  return {
    branch,
    path: arc()({ startAngle, endAngle, innerRadius, outerRadius }) ?? "",
    label: { transform, letters, lines },
  };
}

function clamp(value: number, most: number): number {
  return Math.max(0, Math.min(most, value));
}
