import { holdsProgram, textOf } from "../../src/sources/formats/blocks.ts";
import { openCatalogue } from "../../src/catalogue/live.ts";
import type { CatalogueOptions, Program } from "../../src/catalogue/types.ts";
import { formatProblem } from "../../src/model/problem.ts";
import { workspace, type Files } from "../cli/run.ts";

/** The blocks of a program that are not its own code, as text. */
export const statementOf = ({ blocks }: Program) =>
  blocks
    .filter((block) => !holdsProgram(block) && !block.hidden)
    .map(textOf)
    .join("\n\n");

/** A content folder in a workspace of its own, and the means to tag it in this process. */
export function folder(files: Files) {
  const space = workspace(
    Object.fromEntries(Object.entries(files).map(([path, data]) => [`content/${path}`, data])),
  );
  async function tag(options: Partial<CatalogueOptions> = {}) {
    const directory = space.path("content");
    const catalogue = await openCatalogue({ directory, cache: false, ...options }).refresh();
    return {
      paths: catalogue.programs.map(({ path }) => path),
      programs: Object.fromEntries(
        catalogue.programs.map((it) => [it.path, { ...it, statement: statementOf(it) }]),
      ),
      catalogue,
      warnings: catalogue.warnings.map(formatProblem),
    };
  }
  return { ...space, tag };
}

export const tagFiles = (files: Files, options?: Partial<CatalogueOptions>) =>
  folder(files).tag(options);

export function notebook(...cells: [type: string, source: string, extra?: object][]) {
  const stored = cells.map(([type, source, extra]) => ({
    cell_type: type,
    source: source.split(/(?<=\n)/),
    ...extra,
  }));
  return JSON.stringify({ cells: stored, metadata: {}, nbformat: 4 }, undefined, 1);
}
