import type { Module } from "../../python/ast.ts";
import type { Check } from "../types.ts";
import { type Definition, definitionsOf, docstringOf, isDefinition, wordsIn } from "./names.ts";

const EXAMPLE = /^\s*>>> /m;

/** The interactive sessions among some texts, if one uses a name to define. Otherwise they only teach. */
export function sessionsOf(texts: readonly string[], names: ReadonlySet<string>): Check[] {
  const usesName = (text: string): boolean => {
    const sources = text.split("\n").filter((line) => /^\s*(>>>|\.\.\.) /.test(line));
    return sources.flatMap(wordsIn).some((word) => names.has(word));
  };
  const sessions = texts.filter((text) => EXAMPLE.test(text));
  return sessions.some(usesName) ? [{ kind: "doctest", text: sessions.join("\n\n") }] : [];
}

/** The examples of docstrings. `asked` names what an answer must define. */
export function doctestsOf(module: Module, asked: ReadonlySet<string>): Check[] {
  const definitions = definitionsOf(module);
  const isAnyAsked = definitions.some(({ name }) => asked.has(name));
  return definitions.flatMap((definition) => {
    const helper = isAnyAsked && !asked.has(definition.name) ? definition.name : undefined;
    return withMembers(definition)
      .flatMap((it) => docstringOf(it) ?? [])
      .filter((text) => EXAMPLE.test(text))
      .map((text): Check => ({ kind: "doctest", text, helper }));
  });
}

function withMembers(definition: Definition): Definition[] {
  const members = definition.type === "ClassDef" ? definition.body : [];
  return [definition, ...members.filter((it) => isDefinition(it)).flatMap(withMembers)];
}
