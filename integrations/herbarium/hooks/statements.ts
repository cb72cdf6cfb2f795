import type { Element } from "hast";
import { h } from "hastscript";
import type { Program } from "../../../src/catalogue/types.ts";
import type { Block, CodeBlock } from "../../../src/sources/formats/document.ts";
import { holdsProgram, isInSolution } from "../../../src/sources/formats/blocks.ts";
import { renderBlocks, type StatementContext } from "../../../src/sources/statement/render.ts";
import { memoise } from "../site/derive.ts";
import type { Site, SiteFile } from "../site/types.ts";
import type { Urls } from "../site/urls.ts";
import { blockListing } from "../ui/listing/block-listing.ts";
import { highlightedCode } from "../ui/listing/lines.ts";
import { foldsOf } from "./folds.ts";
import { createIncluder } from "./includes.ts";
import { createTargets, type Published } from "./targets.ts";

/** Renders the blocks of programs, each once. */
export function createRenderers(
  site: Published & Pick<Site, "highlight" | "language">,
  urls: Urls,
  files: Map<string, SiteFile>,
): Pick<Site, "statement" | "body" | "dataFiles"> {
  const { highlight, options } = site;
  const { program: text, common } = site.language.strings;
  const targetsOf = memoise(createTargets(site, urls, files));
  const include = createIncluder(site, urls);

  const contextOf = (program: Program): StatementContext => ({
    ...targetsOf(program),
    isDocstring: program.isScript && program.statementPath === program.path,
    labels: { solution: text.solution, hint: text.hint, exercise: text.exercise },
    highlight: (code) => highlightedCode(code, highlight(code)),
    listing: (block) => (block.include === undefined ? undefined : include(program, block.include)),
  });

  const statement = memoise((program: Program) => {
    const isSaid = (block: Block): boolean =>
      program.isScript || !(holdsProgram(block) || isInSolution(block));
    return renderBlocks(program.blocks.filter(isSaid), contextOf(program));
  });

  const body = memoise((program: Program): string => {
    if (program.isScript) return statement(program).html;
    const folds = foldsOf(program, options.foldSolutions || options.practice);
    // A fold that a tag of its cell asks for may hold any code.
    const isSolution = options.practice && foldsOf(program, false).length === 0;
    const listingOf = (block: CodeBlock): Element =>
      blockListing(block, highlight, program.fault?.line);
    const context = contextOf(program);
    return renderBlocks(program.blocks, {
      ...context,
      listing(block) {
        if (!holdsProgram(block)) return context.listing?.(block);
        const fold = folds.find((run) => run.includes(block));
        if (!fold) return [listingOf(block)];
        if (fold[0] !== block) return [];
        return [
          h(
            "details.hb-fold",
            h("summary", isSolution ? text.showSolution : common.showCode),
            fold.map(listingOf),
          ),
        ];
      },
      after: ({ closes }) =>
        closes && [
          h("p.hb-section-link", h("a", { href: urls.program(closes.path) }, closes.title)),
        ],
    }).html;
  });

  function dataFiles(program: Program): ReturnType<Site["dataFiles"]> {
    body(program);
    return [...targetsOf(program).dataFiles.values()];
  }

  return { statement, body, dataFiles };
}
