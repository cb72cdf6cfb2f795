import type { Node } from "../../python/ast.ts";
import { within, type Derivation, type Tables } from "../derivations/derivation.ts";
import { infer } from "../inference/infer.ts";
import { familyOf, memberName } from "../inference/meaning.ts";
import { isHinted } from "../rows.ts";
import type { Row } from "../store.ts";
import { is } from "../syntax.ts";
import { callGraphOf, reachedFrom, type CallGraph } from "./call-graph.ts";

/** The parts of libraries that deal with the outside world, chance or the clock. */
const WORLDLY = new RegExp(
  `^(${`builtins.(exit|input|open|print|quit|raw_input) cs50 csv file getpass glob logging
  (json|pickle).(dump|load) sqlite3 timeit
  matplotlib numpy.(load|save|random).* os(?!.path) os.path.(exists|get.*|is(dir|file)) pandas.read.*
  pygame random requests httpx secrets shutil socket subprocess sys time tkinter turtle
  urllib.request uuid webbrowser`.replace(/\s+/g, "|")})(\\.|$)`,
);

/** The same, by the name of a method whose object is unknown. */
const WORLDLY_NAME =
  /^(input|open|now|today|utcnow|rand(int|om|range)|choice|shuffle|exists|is_(dir|file)|iterdir|(read|write)(lines?|_text|_bytes)?)$/;

/** What the outside world sets, and a function may read without a call. */
const WORLDLY_VALUE = /^(os:environ|sys:(argv|stdin))$/;

const MUTATOR = /^(clear|discard|pop|popitem|popleft|reverse|setdefault|sort)$/;

/** Whether a function that looks pure is so, given all that it calls. */
export const purity: Derivation = (t) => {
  const candidates = t("pure_function");
  if (candidates.length === 0) return [];
  const callsOwn = candidates.some((row) => within(row, t("internal_free_call")).length > 0);
  const graph: CallGraph = callsOwn ? callGraphOf(t) : new Map();
  const rowOf = new Map(t("function").map((row) => [row.context.node, row]));
  const isWorldly = (definition: Node): boolean => {
    const row = rowOf.get(definition);
    return row !== undefined && reachesOutside(row, t);
  };
  return candidates.map((row) => {
    const called = [...reachedFrom([row.context.node], graph)];
    const isImpure = !isHinted(row) && (mutates(row, t) || called.some(isWorldly));
    return [row, isImpure ? "impure" : "pure"];
  });
};

/** A program with an impure function is not functional. */
export const paradigm: Derivation = (t) => {
  const isSpoilt = t("purity").some(({ suffix }) => suffix === "impure");
  return t("functional_style").map((row) => [row, isSpoilt ? "procedural" : "functional"]);
};

/** Such a function has no variable of its own, so whatever it changes is its caller's. */
function mutates(definition: Row, t: Tables): boolean {
  return within(definition, t("member_call_method")).some(({ suffix = "", context }) => {
    const { node } = context;
    if (!MUTATOR.test(suffix) || !is(node, "Call") || !is(node.func, "Attribute")) return false;
    return !is(node.func.value, "Call") && infer(node.func.value, context)?.kind !== "module";
  });
}

function reachesOutside(definition: Row, t: Tables): boolean {
  const calls = [t("free_call"), t("member_call_method")].flatMap((it) => within(definition, it));
  const { node } = definition.context;
  return (
    calls.some(isWorldlyCall) ||
    within(definition, t("module_attribute")).some(({ suffix = "" }) =>
      WORLDLY_VALUE.test(suffix),
    ) ||
    ("returns" in node && node.body.some((it) => is(it, "Global")))
  );
}

function isWorldlyCall({ suffix = "", context }: Row): boolean {
  const { node } = context;
  if (!is(node, "Call")) return false;
  const callee = infer(node.func, context);
  if (callee?.kind === "definition") return false;
  const owner = is(node.func, "Attribute") ? infer(node.func.value, context) : undefined;
  const origin = memberName(callee) ?? memberName(owner) ?? familyOf(owner) ?? "";
  return WORLDLY.test(origin) || WORLDLY_NAME.test(suffix);
}
