import { lastName } from "../../labels/names.ts";
import { subtree } from "../../labels/syntax.ts";
import type { Module, Node, NodeOf, Statement } from "../../python/ast.ts";

export type Definition = NodeOf<"FunctionDef" | "AsyncFunctionDef" | "ClassDef">;

export function isDefinition(node: Node): node is Definition {
  return ["FunctionDef", "AsyncFunctionDef", "ClassDef"].includes(node.type);
}

export function isImport(node: Node): node is NodeOf<"Import" | "ImportFrom"> {
  return node.type === "Import" || node.type === "ImportFrom";
}

/** The functions and classes at the top of a program. */
export function definitionsOf({ body }: Module): Definition[] {
  return body.filter((statement) => isDefinition(statement));
}

/** The variables, functions and classes that some code reads or sets. */
export function namesIn(root: Node): string[] {
  return subtree(root).flatMap((node) => (node.type === "Name" ? node.id : []));
}

/** The name of the function or of the method that a node calls. */
export function calledName(node: Node): string | undefined {
  return node.type === "Call" ? lastName(node.func) : undefined;
}

export function namesReadBy(root: Node): string[] {
  return subtree(root).flatMap((it) => (it.type === "Name" && it.ctx === "Load" ? it.id : []));
}

/** The globals that a statement at the top of a program gives a value. */
export function namesBoundBy(statement: Statement): string[] {
  if (isDefinition(statement)) return [statement.name];
  return subtree(statement).flatMap((node) => {
    if (isImport(node)) return node.names.map((it) => it.asname ?? it.name.replace(/\..*/, ""));
    return node.type === "Name" && node.ctx === "Store" ? node.id : [];
  });
}

/** Every word of a text that could be a name of Python. */
export function wordsIn(text: string): string[] {
  return text.match(/[\p{ID_Start}_]\p{ID_Continue}*/gu) ?? [];
}

/** The words that prose writes as code: between backticks, called, or spelt as no word is. */
export function codeWordsIn(markdown: string): string[] {
  const marked =
    /`[^`]+`|<code>.*?<\/code>|\p{ID_Continue}+\(|\p{ID_Continue}+(_|\p{Lu})\p{ID_Continue}+/gu;
  const called =
    /\b(?:function|class|fonction|classe|função|función|clase|funktion|klasse)\W+\w+/giu;
  const text = markdown.replaceAll("\\_", "_");
  return [marked, called].flatMap((pattern) => text.match(pattern) ?? []).flatMap(wordsIn);
}

export function docstringOf({ body: [first] }: Definition | Module): string | undefined {
  const value = first?.type === "Expr" ? first.value : undefined;
  return value?.type === "Constant" && value.kind === "str" ? value.value : undefined;
}
