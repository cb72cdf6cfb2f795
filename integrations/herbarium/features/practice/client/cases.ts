/** Shows what was given, what was expected and what came, side by side. */
import { practice as text } from "virtual:herbarium/practice";
import type { Behaviour, Case, PythonError } from "../../../../../src/practice/types.ts";
import { t } from "../../../site/runtime.ts";
import { type Child, element } from "../../../ui/element.ts";
import { sentence } from "../../../ui/notices.ts";
import { compare } from "./marks.ts";
import { explainError } from "./messages.ts";

/** A flood is not worth reading to its end. */
const LINES_AFTER_DIFFERENCE = 30;

/** The first failure in full. The others are folded, since mending one often mends them all. */
export function failuresView([first, ...others]: readonly Case[]): Child[] {
  const summary = element("summary", {}, t(text.moreFailures, { count: others.length }));
  return [
    first && caseView(first),
    others.length > 0 && element("details", {}, summary, ...others.map(caseView)),
  ];
}

function caseView(failure: Case): HTMLElement {
  const { kind, status, name, start, given, expected, got, advice } = failure;
  const isRun = ["sample", "input", "output"].includes(kind);
  const isExample = kind === "sample" && expected !== undefined;
  const title = isExample ? text.sample : name && titleOf(name);
  return element(
    "div",
    { class: "hb-case" },
    title && element("h3", {}, title),
    advice && sentence(text[advice]),
    element(
      "dl",
      { "data-kind": kind },
      start && column(text.code, element("pre", { tabindex: 0 }, start)),
      given && column(isRun ? text.typed : text.code, element("pre", { tabindex: 0 }, given)),
      expected &&
        column(
          status === "unsure" ? text.solution : text.expected,
          ...behaviourView(expected, got, kind),
        ),
      got && column(text.got, ...behaviourView(got, expected, kind)),
    ),
    ...explanationOf(failure),
  );
}

/** A test keeps its name as it is written. Some have a sentence in its place. */
function titleOf(name: string): Child {
  return /^[\w.:]+($|[([])/.test(name) ? element("code", {}, name) : name;
}

function explanationOf({ missing, error, expected }: Case): Child[] {
  const names = missing?.map((it) => `\`${it}\``).join(", ");
  return [
    names && sentence(t(text.missing, { names })),
    ...(error && !(expected && repeatsSides(error)) ? explainError(error) : []),
  ];
}

/** The two sides tell all that a failed assertion does, unless its author has written a message. */
function repeatsSides({ type, message }: PythonError): boolean {
  return type === "AssertionError" && (message === "" || / != (?![^]* : )/.test(message));
}

function column(title: string, ...content: readonly Child[]): HTMLElement {
  return element("div", {}, element("dt", {}, title), element("dd", {}, ...content));
}

/** A beginner's function often prints what it should return, so a call tells the two apart. */
function behaviourView(own: Behaviour, other: Behaviour | undefined, kind: Case["kind"]): Child[] {
  const { output, value, leaves } = own;
  const caption = (words: string): Child => kind === "call" && element("small", {}, words);
  const printed = output ? [caption(text.prints), outputView(own, other)] : [];
  const given =
    value === undefined
      ? []
      : [caption(text.returns), element("pre", { tabindex: 0 }, ...marked(value, other?.value))];
  const left = leaves
    ? [caption(text.leaves), element("pre", { tabindex: 0 }, ...marked(leaves, other?.leaves))]
    : [];
  const parts = [...printed, ...given, ...left];
  return parts.length > 0 ? parts : [element("em", {}, text.nothing)];
}

function outputView({ output = "", differsAt }: Behaviour, other: Behaviour = {}): HTMLElement {
  const lines = output.split("\n");
  // A doctest singles out no line.
  if (lines.length === 1 && (differsAt ?? other.differsAt) === undefined) {
    return element("pre", { tabindex: 0 }, ...marked(output, other.output));
  }
  const facing = other.output?.split("\n")[other.differsAt ?? -1];
  const end = (differsAt ?? 0) + LINES_AFTER_DIFFERENCE;
  const shown = lines
    .slice(0, end)
    .map((line, rank) =>
      rank === differsAt
        ? element("span", { "data-differs": true }, ...marked(line, facing), "\n")
        : `${line}\n`,
    );
  return element("pre", { tabindex: 0 }, ...shown, lines.length > end && "…");
}

function marked(own: string, other: string | undefined): Child[] {
  if (other === undefined) return [own];
  return compare(own, other).map((it) => (it.differs ? element("mark", {}, it.text) : it.text));
}
