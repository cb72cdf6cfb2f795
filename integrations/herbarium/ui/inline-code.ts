import { type Child, element } from "./element.ts";

/** A text whose parts between backticks are code, as `InlineText.astro` shows it. */
export function withCode(text: string): Child[] {
  const parts = text.split(/`([^`]+)`/);
  return parts.map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
}
