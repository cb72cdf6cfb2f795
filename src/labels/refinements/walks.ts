/** Loops that go through the characters of a string, or through the lines of a file. */
import type { Node } from "../../python/ast.ts";
import { bare, within, type Derivation, type Tables } from "../derivations/derivation.ts";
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
export const stringWalk: Derivation = (t) =>
  [...t("loop"), ...t("comprehension")]
    .filter((loop) => {
      const iterations = iterationsOf(loop);
      const isString = (it: Node): boolean =>
        typeOf(inferLatest(it, loop.context)) === "string" || isTextCall(it);
      if (iterations.some(({ iter }) => iterated(iter).some(isString))) return true;
      if (iterations.some((it) => takesCharacters(it, loop, t))) return true;
      return indexedBy(loop, t).some(({ context }) => {
        const { node } = context;
        return is(node, "Subscript") && typeOf(inferLatest(node.value, context)) === "string";
      });
    })
    .map(bare);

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
function takesCharacters({ target, iter }: Iteration, loop: Row, t: Tables): boolean {
  const uses = [
    ...within(loop, t("free_call")).filter(({ suffix }) => suffix === "ord"),
    ...within(loop, t("comparison_operator")).filter(({ suffix }) => suffix?.endsWith("In")),
  ];
  const isCharacter = ({ context: { node, parent } }: Row): boolean => {
    if (calleeOf(node) === "ord") return is(node, "Call") && same(node.args[0], target);
    const isAlphabet = is(node, "Constant") && /^\S{2,}$/.test(node.value);
    const tested = is(parent?.node, "Compare") ? parent.node.left : undefined;
    const method = is(tested, "Call") ? tested.func : undefined;
    return isAlphabet && same(is(method, "Attribute") ? method.value : tested, target);
  };
  return is(iter, "Name") && uses.some(isCharacter) && !inferLatest(iter, loop.context);
}

/** The subscripts whose index is the counter of a loop, or a number of its range. */
function indexedBy(loop: Row, t: Tables): Row[] {
  const subscripts = within(loop, t("index"));
  if (subscripts.length === 0) return [];
  const ranged = iterationsOf(loop).filter(({ iter }) =>
    iterated(iter).some((it) => calleeOf(it) === "range"),
  );
  const indexes = [...ranged.map(({ target }) => target), ...countersOf(loop)];
  return subscripts.filter(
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
