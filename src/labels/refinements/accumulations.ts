import type { Node } from "../../python/ast.ts";
import {
  onNode,
  within,
  type Derivation,
  type Derived,
  type Tables,
} from "../derivations/derivation.ts";
import { inferLatest, inferOwner, variableNamed } from "../inference/infer.ts";
import { METHOD_RESULTS } from "../inference/library.ts";
import { typeOf } from "../inference/meaning.ts";
import { lastName } from "../names.ts";
import type { NodeContext } from "../node-contexts.ts";
import { isHinted } from "../rows.ts";
import type { Row } from "../store.ts";
import { is, nameOf, subtree } from "../syntax.ts";
import { asStep, type Step } from "./steps.ts";
import { loopsAround } from "./surroundings.ts";

/** What each means builds, when nothing is known of the result. */
const USUAL: Readonly<Record<string, string>> = { Add: "sum", add: "set", update: "set:update" };

/** What these means build, whatever the result. */
export const KINDS: Readonly<Record<string, string>> = { append: "list", Mult: "product" };

/** What a `for` builds: a sum, a string, a list, a set or a dictionary. */
export const forAccumulation: Derivation = (t) => {
  if (t("for").length === 0) return [];
  const hinted = t("accumulate_elements").filter(isHinted);
  const calls = t("member_call_method").filter(({ context }) => is(context.parent?.node, "Expr"));
  return [
    ...hinted.flatMap((row) => labelled([row], USUAL[row.suffix ?? ""])),
    ...[...t("augmented_assignment"), ...t("update_by_assignment_with"), ...calls].flatMap((row) =>
      ofStep(row.context, t),
    ),
    ...t("key_access").flatMap(({ context }) => ofEntry(context, t)),
  ];
};

function labelled(loops: readonly Row[], kind: string | undefined): Derived[] {
  return kind === undefined ? [] : loops.map((loop) => [loop, kind]);
}

function forsAround(context: NodeContext, t: Tables): Row[] {
  return loopsAround(context, t).filter(({ suffix }) => suffix === "for");
}

function ofStep(context: NodeContext, t: Tables): Derived[] {
  const loops = forsAround(context, t);
  const step = loops.length > 0 ? asStep(context.node) : undefined;
  if (!step) return [];
  const names = step.values.flatMap(subtree).map(nameOf);
  const feeding = loops.filter((loop) => setsOneOf(loop, names, t));
  if (feeding.length === 0) return ofOtherValues(step, context, loops.slice(0, 1), t);
  // Paroxython's labels have found these loops, unless a hint has said otherwise.
  const isFound = ({ node }: Row): boolean =>
    [...onNode(node, t("accumulate_elements")), ...onNode(node, t("gathered_expression"))].some(
      ({ suffix = "" }) => suffix.split(":")[0] === step.means,
    );
  return labelled(feeding.filter(isFound), hintedKind(context, t) ?? kindOf(step, context));
}

/** `names.append(input())`: the loop only counts the turns, and the values come from elsewhere. */
function ofOtherValues(step: Step, context: NodeContext, loops: Row[], t: Tables): Derived[] {
  const [loop] = loops;
  if (!loop || !is(step.result, "Name") || setsOneOf(loop, [step.result.id], t)) return [];
  const isReset = within(loop, t("single_assignment")).some(
    ({ suffix, node }) => suffix === nameOf(step.result) && node !== context.rank,
  );
  if (isReset) return [];
  const kind = KINDS[step.means] ?? kindOf(step, context);
  // With the same value at each turn, `x += 10` is a move rather than a sum.
  const isSteady =
    (kind === "sum" || kind === "product") && !step.values.some((value) => varies(value, loop, t));
  return isSteady || step.means === "update" ? [] : labelled(loops, kind);
}

function varies(value: Node, loop: Row, t: Tables): boolean {
  const assigned = within(loop, t("assignment_lhs_identifier")).map(({ suffix }) => suffix);
  return subtree(value).some(
    (it) => is(it, "Call") || (is(it, "Name") && assigned.includes(it.id)),
  );
}

/** `lengths[word] = len(word)`, `votes[name] += 1` */
function ofEntry(context: NodeContext, t: Tables): Derived[] {
  return fillsDictionary(context) ? labelled(forsAround(context, t).slice(0, 1), "dictionary") : [];
}

/** Whether a node is a new entry, under a key that varies, of a dictionary that starts empty. */
export function fillsDictionary(context: NodeContext): boolean {
  const { node } = context;
  if (!is(node, "Subscript") || node.ctx !== "Store" || is(node.slice, "Constant")) return false;
  const source = variableNamed(nameOf(node.value) ?? "", context)?.[0]?.source;
  const initial = source?.kind === "annotated" ? source.node : source;
  return initial !== undefined && "value" in initial && isEmptyDictionary(initial.value);
}

function isEmptyDictionary(node: Node | null): boolean {
  if (!is(node, "Call")) return is(node, "Dict") && node.keys.length === 0;
  const name = lastName(node.func) ?? "";
  return name === "defaultdict" || (/^(dict|Counter)$/.test(name) && node.args.length === 0);
}

function setsOneOf(loop: Row, names: readonly (string | undefined)[], t: Tables): boolean {
  return onNode(loop.node, t("for")).some(({ suffix }) => names.includes(suffix));
}

/** What a hint such as `+concatenation_operator:Str` says of the line of a step. */
function hintedKind({ line }: NodeContext, t: Tables): string | undefined {
  const said = onNode(0, t("concatenation_operator")).find(({ start }) => start === line);
  return said && (said.suffix === "List" ? "list" : "string");
}

export function kindOf({ result, means, values }: Step, context: NodeContext): string | undefined {
  if (means === "Add") {
    const types = [result, ...values].map((node) => typeOf(inferLatest(node, context)));
    const type = types.find(Boolean) ?? (values.some(isTextCall) ? "string" : undefined);
    if (type === "string" || type === "list") return type;
    return type === "tuple" || type === "bytes" ? undefined : "sum";
  }
  if (means !== "add" && means !== "update") return undefined;
  const owner = inferOwner(result, means, context);
  if (owner === "dict") return "dictionary";
  return owner === "set" || owner === undefined ? USUAL[means] : undefined;
}

/** `word.upper()` is a string, even if nothing is known of `word`. */
export function isTextCall(node: Node): boolean {
  if (!is(node, "Call") || !is(node.func, "Attribute")) return false;
  return METHOD_RESULTS.get(`string.${node.func.attr}`) === "string";
}
