import { readCharacterEscape } from "./characters.ts";
import { compileWithGroups } from "./compile.ts";
import { scan, type Scanner } from "./scanner.ts";

/** The template filled in from a text, if the pattern matches all of it. */
export type Rewrite = (text: string) => string | undefined;

type Piece = (match: RegExpExecArray) => string;

/** Compiles a pattern with its replacement, where `\1`, `\g<1>` and `\g<name>` stand for groups. */
export function compileRewrite(pattern: string, template: string): Rewrite {
  const { regexp, groups } = compileWithGroups(pattern, "whole");
  const scanner = scan(template, "taxon");
  const pieces: Piece[] = [];
  while (!scanner.done()) pieces.push(readPiece(scanner, groups));
  return (text) => {
    const match = regexp.exec(text);
    return match ? pieces.map((piece) => piece(match)).join("") : undefined;
  };
}

function readPiece(scanner: Scanner, groups: ReadonlyMap<string, string>): Piece {
  const reference = scanner.take(/\\(?![0-7]{3})([1-9]\d?)|\\g<([^>]*)>/y);
  if (!reference) {
    const text = scanner.take(/[^\\]+/y)?.[0] ?? readEscape(scanner);
    return () => text;
  }
  const group = reference[1] ?? reference[2] ?? "";
  if (group === "0") return (match) => match[0];
  const hint = "Put parentheses around the part of the label pattern that it should repeat.";
  const name = groups.get(group) ?? scanner.fail(`no group for ${reference[0]}`, hint);
  return (match) => match.groups?.[name] ?? "";
}

function readEscape(scanner: Scanner): string {
  scanner.skip("\\");
  if (scanner.skip("\\")) return "\\";
  const escaped = readCharacterEscape(scanner);
  if (escaped !== undefined) return escaped;
  const bad = scanner.take(/[a-z]|$/iy);
  return bad ? scanner.fail(`bad escape \\${bad[0]}`, "Write \\\\ for a backslash.") : "\\";
}
