import type { Container } from "../document.ts";
import { plainTitle } from "./plain-title.ts";
import { mentionsSolution, namesExercise, namesHint, namesSolution } from "./vocabulary.ts";

/** A container as its author wrote it. */
export interface Box {
  readonly line: number;
  /** Empty if it only lays out its content. */
  readonly name: string;
  /** Its role, unless its name or its title gives another. The default is `callout`. */
  readonly role?: Container["role"];
  readonly title?: string | undefined;
  readonly label?: string | undefined;
  readonly isFolded?: boolean;
  readonly isHidden?: boolean;
  /** It repeats the document in another language, so its code is no part of any exercise. */
  readonly isTranslation?: boolean;
  /** What a heading at its start stands for: its title, or the first of its tabs. */
  readonly heading?: "title" | "tab";
}

const FOR_TEACHERS = /^(instructors?|teachers?)([-_]?(notes?|only))?$/;

/** Whether the author keeps its content from students. */
export const isHiddenBox = (box: Box): boolean => box.isHidden || FOR_TEACHERS.test(box.name);

/** Gives a box its role. One that only lays out its content is no container. */
export function containerOf(box: Box): Container | undefined {
  const { line, name, label } = box;
  const title = box.title?.trim() || undefined;
  if (name === "" && title === undefined) return undefined;
  const role = roleOf(box, plainTitle(title ?? "")) ?? box.role ?? "callout";
  const isFolded = role === "solution" || role === "hint" || box.isFolded === true;
  return { line, role, name, title, label, isFolded };
}

function roleOf({ name, role, isFolded }: Box, title: string): Container["role"] | undefined {
  if (namesSolution(title) || namesSolution(name)) return "solution";
  if (namesExercise(title)) return "exercise";
  if (namesHint(title) || namesHint(name)) return "hint";
  if (namesExercise(name)) return "exercise";
  return (isFolded || role === "tab") && mentionsSolution(title) ? "solution" : undefined;
}
