import { urls } from "../runtime.ts";
import { encodeExam, encodeTarget } from "./course-state.ts";

export function lessonLink(number: number): string {
  return urls.page(`lessons/${number}`);
}

/** The learning path toward a program or a taxon. */
export function pathLink(target: string): string {
  return urls.page("path") + encodeTarget(target);
}

export function examLink(after: number): string {
  return urls.page("exam") + encodeExam({ after, topics: [], without: [], cost: "teaching" });
}
