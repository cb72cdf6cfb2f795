import { SWITCHED_OFF } from "../blocks.ts";
import type { Container, Part } from "../document.ts";
import { plainTitle } from "./plain-title.ts";
import {
  mentionsSolution,
  namesExercise,
  namesHint,
  namesSolution,
} from "../../lexicon/headings.ts";

/** A container as its author wrote it. */
export interface Box {
  /** Empty if it only lays out its content. */
  readonly name: string;
  /** Its role, unless its name or its title gives another. The default is `callout`. */
  readonly role?: Container["role"];
  readonly title?: string | undefined;
  readonly label?: string | undefined;
  readonly isFolded?: boolean;
  /** Whether its own syntax keeps it off the page. */
  readonly isSwitchedOff?: boolean;
  /** What its author wrote on it for some tool. */
  readonly part?: Part;
  /** What a heading at its start stands for: its title, or the first of its tabs. */
  readonly heading?: "title" | "tab";
}

export function partOf({ name, part, isSwitchedOff }: Box): Part {
  const tags = [...(part?.tags ?? []), ...(isSwitchedOff ? [SWITCHED_OFF] : [])];
  return { kind: "box", options: new Map(), ...part, name, tags };
}

/** Gives a box its role. One that only lays out its content is no container. */
export function containerOf(box: Box, id: string): Container | undefined {
  const { name, label } = box;
  const title = box.title?.trim() || undefined;
  if (name === "" && title === undefined) return undefined;
  const role = roleOf(box, plainTitle(title ?? "")) ?? box.role ?? "callout";
  const isFolded = role === "solution" || role === "hint" || box.isFolded === true;
  return { id, role, name, title, label, isFolded };
}

function roleOf({ name, role, isFolded }: Box, title: string): Container["role"] | undefined {
  if (namesSolution(title) || namesSolution(name)) return "solution";
  if (namesExercise(title)) return "exercise";
  if (namesHint(title) || namesHint(name)) return "hint";
  if (namesExercise(name)) return "exercise";
  return (isFolded || role === "tab") && mentionsSolution(title) ? "solution" : undefined;
}
