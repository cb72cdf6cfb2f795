import type { Node, NodeOf } from "../../python/ast.ts";
import type { Derivation, Derived } from "../derivations/derivation.ts";
import { infer, variableNamed } from "../inference/infer.ts";
import { familyOf, isUnbound } from "../inference/meaning.ts";
import type { NodeContext } from "../node-contexts.ts";
import type { Row } from "../store.ts";
import { is, nameOf } from "../syntax.ts";

const MODES = [
  ["read", /[r+]/],
  ["write", /[wx]|r.?\+/],
  ["append", /a/],
] as const;

const WHOLE_FILE = new Map<string | undefined, string>([
  ["read_bytes", "read"],
  ["read_text", "read"],
  ["write_bytes", "write"],
  ["write_text", "write"],
]);

/** What only a file is asked, even if it was opened elsewhere. */
const LINES = new Map<string | undefined, string>([
  ["readline", "read"],
  ["readlines", "read"],
  ["writelines", "write"],
]);

/** `open(path, "w")`, `path.read_text()`, `handle.readlines()` */
export const fileAccess: Derivation = (t) => {
  const methods = t("member_call_method");
  const isOpen = ({ suffix }: Row): boolean => suffix === "open";
  const openings = [...t("free_call"), ...methods]
    .filter(isOpen)
    .flatMap((call) => purposesOfOpen(call).map((purpose): Derived => [call, purpose]));
  const uses = methods.flatMap((call): Derived[] => {
    const isGiven = openings.length === 0 && LINES.has(call.suffix) && isOnParameter(call);
    const purpose = (isGiven ? LINES : WHOLE_FILE).get(call.suffix);
    return purpose ? [[call, purpose]] : [];
  });
  return [...openings, ...uses];
};

function isOnParameter({ context }: Row): boolean {
  const { node } = context;
  const name = is(node, "Call") && is(node.func, "Attribute") ? nameOf(node.func.value) : undefined;
  return variableNamed(name ?? "", context)?.[0]?.source.kind === "parameter";
}

/** Nothing if the call opens no file, and `undefined` alone if its mode is not written out. */
function purposesOfOpen({ context }: Row): (string | undefined)[] {
  const { node } = context;
  if (!is(node, "Call")) return [];
  const isPlain = is(node.func, "Name") && !variableNamed("open", context);
  const takesPath = isPlain || familyOf(infer(node, context)) === "file";
  const mode =
    node.keywords.find(({ arg }) => arg === "mode")?.value ?? node.args[takesPath ? 1 : 0];
  if (!takesPath && !isOnPath(node, mode, context)) return [];
  if (!mode) return ["read"];
  if (!is(mode, "Constant")) return [undefined];
  return MODES.filter(([, letters]) => letters.test(mode.value)).map(([purpose]) => purpose);
}

/** An unknown object is taken for a path if it is opened with a mode, or by a bare `with`. */
function isOnPath({ func }: NodeOf<"Call">, mode: Node | undefined, context: NodeContext): boolean {
  if (!is(func, "Attribute")) return false;
  const owner = infer(func.value, context);
  if (owner && !isUnbound(owner)) return familyOf(owner) === "pathlib";
  if (!mode) return is(context.parent?.node, "withitem");
  return is(mode, "Constant") && /^[rwax][bt+]*$/.test(mode.value);
}
