import type { Block, CodeBlock, CodeLine } from "../../formats/document.ts";
import { isPython } from "./program.ts";

const IMPORT = /^(?:from [\w.]+ )?import ([\w., ]+?)\s*(?:#.*)?$/;

type ImportFinder = (start: Block | undefined, code: readonly CodeBlock[]) => CodeBlock | undefined;

/**
 * Gives the imports that a section relies on, though a cell higher up has made them. As a block of
 * its own, they give the section its libraries, and let it run by itself.
 */
export function createImportFinder(blocks: readonly Block[]): ImportFinder {
  const imports: CodeLine[] = [];
  const counts = new Map<Block | undefined, number>();
  for (const block of blocks) {
    counts.set(block, imports.length);
    if (isPython(block)) imports.push(...block.lines.filter((line) => boundNames(line).length > 0));
  }
  return (start, code) => neededImports(imports.slice(0, counts.get(start) ?? 0), code);
}

function neededImports(
  earlier: readonly CodeLine[],
  code: readonly CodeBlock[],
): CodeBlock | undefined {
  const own = code.flatMap(({ lines }) => lines);
  const used = new Set(
    own.flatMap(
      ({ python = "" }) => python.replace(/#.*/, "").match(/(?<![\w.])\w+(?=[.(])/g) ?? [],
    ),
  );
  for (const name of own.flatMap(boundNames)) used.delete(name);

  const lines: CodeLine[] = [];
  for (const line of earlier.toReversed()) {
    const needed = line.hidden ? [] : boundNames(line).filter((name) => used.delete(name));
    if (needed.length > 0) lines.unshift({ ...line, text: line.python ?? "" });
  }
  if (lines.length === 0) return undefined;
  return {
    kind: "code",
    line: code[0]?.line ?? 1,
    within: [],
    language: "python",
    lines,
    tags: [],
  };
}

function boundNames({ python = "" }: CodeLine): string[] {
  const names = IMPORT.exec(python)?.[1]?.split(",") ?? [];
  return names.map((name) => name.trim().replace(/^.* as |\..*/g, ""));
}
