import type { Node } from "../../python/ast.ts";
import type { Derivation, Derived } from "../derivations/derivation.ts";
import { infer, variableNamed } from "../inference/infer.ts";
import { familyOf } from "../inference/meaning.ts";
import type { Row } from "../store.ts";
import { is } from "../syntax.ts";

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

/** `open(path, "w")`, `path.read_text()` */
export const fileAccess: Derivation = (t) => {
  const mayAccess = ({ suffix }: Row): boolean => suffix === "open" || WHOLE_FILE.has(suffix);
  const calls = [t("free_call"), t("member_call_method")].flatMap((it) => it.filter(mayAccess));
  return calls.flatMap((call): Derived[] => {
    const purposes = call.suffix === "open" ? purposesOfOpen(call) : [WHOLE_FILE.get(call.suffix)];
    return purposes.map((purpose) => [call, purpose]);
  });
};

/** Nothing if the call opens no file, and `undefined` alone if its mode is not written out. */
function purposesOfOpen({ context }: Row): (string | undefined)[] {
  const { node } = context;
  if (!is(node, "Call")) return [];
  const familyOfPart = (part: Node): string | undefined => familyOf(infer(part, context));
  const isOnPath = is(node.func, "Attribute") && familyOfPart(node.func.value) === "pathlib";
  const isPlain = is(node.func, "Name") && !variableNamed("open", context);
  if (!isOnPath && !isPlain && familyOfPart(node) !== "file") return [];
  const mode =
    node.keywords.find(({ arg }) => arg === "mode")?.value ?? node.args[isOnPath ? 0 : 1];
  if (!mode) return ["read"];
  if (!is(mode, "Constant")) return [undefined];
  return MODES.filter(([, letters]) => letters.test(mode.value)).map(([purpose]) => purpose);
}
