import { h } from "hastscript";
import type { Program } from "../../../src/catalogue/types.ts";
import type { Block } from "../../../src/sources/document.ts";
import { holdsProgram, isInSolution } from "../../../src/sources/documents/blocks.ts";
import { renderBlocks, type StatementContext } from "../../../src/sources/render-statement.ts";
import { memoise } from "../site/derive.ts";
import type { Site, SiteFile } from "../site/types.ts";
import type { Urls } from "../site/urls.ts";
import { blockListing } from "../ui/listing/block-listing.ts";
import { highlightedCode } from "../ui/listing/lines.ts";
import { createTargets, type Published } from "./targets.ts";

/** A document with more blocks of code is a lesson, whose examples are no spoilers. */
const MOST_FOLDED = 5;

/** Renders the blocks of programs, each once. */
export function createRenderers(
  site: Published & Pick<Site, "highlight" | "language">,
  urls: Urls,
  files: Map<string, SiteFile>,
): Pick<Site, "statement" | "body" | "dataFiles"> {
  const { highlight, options } = site;
  const { program: text, common } = site.language.strings;
  const targetsOf = memoise(createTargets(site, urls, files));

  const contextOf = (program: Program): StatementContext => ({
    ...targetsOf(program),
    isDocstring: program.isScript && program.statementPath === program.path,
    labels: { solution: text.solution, hint: text.hint, exercise: text.exercise },
    highlight: (code) => highlightedCode(code, highlight(code)),
  });

  const statement = memoise((program: Program) => {
    const isSaid = (block: Block): boolean =>
      program.isScript || !(holdsProgram(block) || isInSolution(block));
    return renderBlocks(program.blocks.filter(isSaid), contextOf(program));
  });

  const body = memoise((program: Program): string => {
    if (program.isScript) return statement(program).html;
    const listings = program.blocks.filter(holdsProgram);
    const isOpen =
      program.publication !== "all" || listings.some(isInSolution) || listings.length > MOST_FOLDED;
    return renderBlocks(program.blocks, {
      ...contextOf(program),
      listing(block) {
        if (!holdsProgram(block)) return undefined;
        const listing = blockListing(block, highlight, program.fault?.line);
        if (isOpen || !options.foldSolutions) return listing;
        return h("details.hb-fold", h("summary", common.showCode), listing);
      },
      after: ({ closes }) =>
        closes && h("p.hb-section-link", h("a", { href: urls.program(closes.path) }, closes.title)),
    }).html;
  });

  function dataFiles(program: Program): ReturnType<Site["dataFiles"]> {
    body(program);
    return [...targetsOf(program).dataFiles.values()];
  }

  return { statement, body, dataFiles };
}
