/** Loops that go through the characters of a string, or through the lines of a file. */
import type { Node } from "../../python/ast.ts";
import { bare, within, type Derivation } from "../derivations/derivation.ts";
import { inferLatest, originOf } from "../inference/infer.ts";
import { familyOf, typeOf } from "../inference/meaning.ts";
import { lastName } from "../names.ts";
import type { NodeContext } from "../node-contexts.ts";
import type { Row } from "../store.ts";
import { calleeOf, is, same, subtree } from "../syntax.ts";
import { isTextCall } from "./accumulations.ts";
import { countersOf } from "./counter-loops.ts";
import { loopsAround, mentions } from "./surroundings.ts";

interface Iteration {
  readonly target: Node;
  readonly iter: Node;
}

const PASSES_ITEMS_ON = /^(enumerate|reversed|zip)$/;

/** By its characters, or by their indexes. */
export const stringWalk: Derivation = (t) => {
  const loops = [...t("loop"), ...t("comprehension")];
  if (loops.length === 0) return [];
  const characters = t("index").filter(
    ({ context: { node }, context }) =>
      is(node, "Subscript") && !is(node.slice, "Constant") && isString(node.value, context),
  );
  const clues = [
    ...t("free_call").filter(({ suffix }) => suffix === "ord"),
    ...t("comparison_operator").filter(({ context }) => isAlphabet(context)),
  ];
  const walks = (loop: Row): boolean =>
    iterationsOf(loop).some(
      (it) =>
        iterated(it.iter).some((part) => isString(part, loop.context)) ||
        takesCharacters(it, loop, clues),
    ) || isIndexedBy(loop, within(loop, characters));
  return loops.filter(walks).map(bare);
};

function isString(node: Node, context: NodeContext): boolean {
  if (calleeOf(node) === "range") return false;
  return typeOf(inferLatest(node, context)) === "string" || isTextCall(node);
}

/** The `"aeiou"` of `c in "aeiou"`. */
function isAlphabet({ node, parent }: NodeContext): boolean {
  const isTested = is(parent?.node, "Compare") && parent.node.ops.some((op) => op.endsWith("In"));
  return isTested && is(node, "Constant") && /^\S{2,}$/.test(node.value);
}

function iterationsOf({ context: { node } }: Row): readonly Iteration[] {
  if ("generators" in node) return node.generators;
  return is(node, "For") ? [node] : [];
}

/** The `word` of `word`, and of `enumerate(word)`. */
function iterated(iterable: Node): Node[] {
  const isWrapper = is(iterable, "Call") && PASSES_ITEMS_ON.test(calleeOf(iterable) ?? "");
  return isWrapper ? iterable.args.flatMap(iterated) : [iterable];
}

/** Where the type is unknown, `ord(c)` and `c in "aeiou"` still show that `c` is a character. */
function takesCharacters({ target, iter }: Iteration, loop: Row, clues: readonly Row[]): boolean {
  const isCharacter = ({ context: { node, parent } }: Row): boolean => {
    if (is(node, "Call")) return same(node.args[0], target);
    const tested = is(parent?.node, "Compare") ? parent.node.left : undefined;
    const method = is(tested, "Call") ? tested.func : undefined;
    return same(is(method, "Attribute") ? method.value : tested, target);
  };
  return (
    is(iter, "Name") && within(loop, clues).some(isCharacter) && !inferLatest(iter, loop.context)
  );
}

/** Whether the index of one of some subscripts is the counter of a loop, or a number of its range. */
function isIndexedBy(loop: Row, subscripts: readonly Row[]): boolean {
  if (subscripts.length === 0) return false;
  const ranged = iterationsOf(loop).filter(({ iter }) =>
    iterated(iter).some((it) => calleeOf(it) === "range"),
  );
  const indexes = [...ranged.map(({ target }) => target), ...countersOf(loop)];
  return subscripts.some(
    ({ context: { node } }) =>
      is(node, "Subscript") && indexes.some((it) => mentions(node.slice, it)),
  );
}

/** `for line in file`, the same on all its lines, or `readline` in a loop. */
export const lineReading: Derivation = (t) => {
  const reads = t("member_call_method").filter(({ suffix }) => suffix === "readline");
  const repeated = reads.flatMap(({ context }) => {
    const { node } = context;
    const [loop] = loopsAround(context, t);
    if (!loop || !is(node, "Call") || !is(node.func, "Attribute")) return [];
    const file = originOf(node.func.value, context);
    // A file that is opened again at each turn gives only its first line.
    const isReopened = is(file, "Call") && file.line >= loop.context.node.line;
    return isReopened || lastName(file) === "stdin" ? [] : [loop];
  });
  const loops = t("file_access").length > 0 ? [...t("loop"), ...t("comprehension")] : [];
  const direct = loops.filter((loop) =>
    iterationsOf(loop).some(({ iter }) =>
      iterated(iter).some((it) => givesLines(it, loop.context)),
    ),
  );
  return [...direct, ...repeated].map(bare);
};

function givesLines(iterable: Node, context: NodeContext): boolean {
  if (familyOf(inferLatest(iterable, context)) === "file") return true;
  const isSlice = is(iterable, "Subscript") && is(iterable.slice, "Slice");
  const origin = originOf(isSlice ? iterable.value : iterable, context);
  if (!is(origin, "Call") || !is(origin.func, "Attribute")) return false;
  const { value, attr } = origin.func;
  if (attr === "open" || attr === "readlines") return true;
  const [separator] = origin.args;
  const isAtLineEnds = attr === "split" && is(separator, "Constant") && separator.value === "\n";
  if (attr !== "splitlines" && !isAtLineEnds) return false;
  return subtree(originOf(value, context)).some((it) => /^read(_text)?$/.test(lastName(it) ?? ""));
}
