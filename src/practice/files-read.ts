/** Tells from its code which files a program reads and which it writes. Nothing is run. */
import { posix } from "node:path";
import { subtree } from "../labels/syntax.ts";
import type { Expression, Module, Node, NodeOf } from "../python/ast.ts";
import { calledName, namesIn } from "./checks/names.ts";

export interface FileUse {
  /** The texts that may be its path, or a part of it. */
  readonly texts: readonly string[];
  readonly isRead: boolean;
}

const READERS = /^(read_\w+|load\w*|genfromtxt|fromfile|connect|ExcelFile)$/;
const WRITERS = /^(to_\w+|save\w*|write_\w+|tofile)$/;
const MODE = /^[rwxabt+]{1,3}$/;

export function fileUsesOf(tree: Module): FileUse[] {
  const nodes = subtree(tree);
  const calls = nodes.filter((node) => node.type === "Call");
  const sources = sourcesOfNames(nodes, calls);

  function textsOf(root: Node, seen = new Set<string>()): string[] {
    return subtree(root).flatMap((node) => {
      if (node.type === "Constant") return node.kind === "str" ? node.value : [];
      if (node.type !== "Name" || seen.has(node.id)) return [];
      seen.add(node.id);
      return (sources.get(node.id) ?? []).flatMap((it) => textsOf(it, seen));
    });
  }

  return calls.flatMap((call): FileUse | [] => {
    const name = calledName(call) ?? "";
    const given = [...call.args, ...call.keywords.map(({ value }) => value)];
    const mode = given.map(textOf).find((it) => MODE.test(it)) ?? "r";
    const isRead = name === "open" ? !/[wx]|^a[bt]?$/.test(mode) : READERS.test(name);
    if (!isRead && name !== "open" && !WRITERS.test(name)) return [];
    // `json.load` takes a file that is open already, and a `Path` opens itself.
    const own = /^(open|(read|write)_(text|bytes))$/.test(name) ? [call.func] : [];
    const [path] = name.startsWith("write_") ? [] : given;
    const texts = [...own, ...(path ? [path] : [])].flatMap((it) => textsOf(it));
    return { texts: texts.map((it) => posix.normalize(it.replaceAll("\\", "/"))), isRead };
  });
}

function textOf(node: Expression): string {
  return node.type === "Constant" && node.kind === "str" ? node.value : "";
}

/** All that each name is ever given, whatever its scope. */
function sourcesOfNames(
  nodes: readonly Node[],
  calls: readonly NodeOf<"Call">[],
): Map<string, Node[]> {
  const sources = new Map<string, Node[]>();
  const add = (name: string | null | undefined, value: Node | null | undefined): void => {
    if (name && value) sources.set(name, [...(sources.get(name) ?? []), value]);
  };
  for (const node of nodes) {
    if (node.type === "Assign") node.targets.flatMap(namesIn).forEach((it) => add(it, node.value));
    if (node.type === "AnnAssign") namesIn(node.target).forEach((it) => add(it, node.value));
    if (node.type === "For") namesIn(node.target).forEach((it) => add(it, node.iter));
    if (node.type !== "FunctionDef") continue;
    const { args, defaults } = node.args;
    const parameters = args.map(({ arg }) => arg).filter((it) => it !== "self");
    defaults.forEach((it, rank) => add(parameters.at(rank - defaults.length), it));
    for (const call of calls.filter((it) => calledName(it) === node.name)) {
      call.args.forEach((it, rank) => add(parameters[rank], it));
      for (const { arg, value } of call.keywords) add(arg, value);
    }
  }
  return sources;
}
