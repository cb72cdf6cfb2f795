import { arc } from "d3-shape";
import type { Branch } from "./branches.ts";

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
  readonly rings: number;
}

export interface Slice {
  readonly branch: Branch;
  readonly path: string;
  /** Where its name goes and how many letters fit, if there is room. */
  readonly label: { readonly transform: string; readonly letters: number } | undefined;
}

const TURN = 2 * Math.PI;
const LABEL_HEIGHT = 12;
const LETTER_WIDTH = 6.6;

export function dialFor(width: number): Dial {
  const rings = width < 480 ? 2 : 3;
  const centre = Math.max(48, width * 0.12);
  return { centre, rings, ring: (width / 2 - centre) / rings };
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
  const letters = Math.floor((outerRadius - innerRadius - 4) / LETTER_WIDTH);
  return {
    branch,
    path: arc()({ startAngle, endAngle, innerRadius, outerRadius }) ?? "",
    label: breadth > LABEL_HEIGHT && letters > 2 ? { transform, letters } : undefined,
  };
}

function clamp(value: number, most: number): number {
  return Math.max(0, Math.min(most, value));
}
