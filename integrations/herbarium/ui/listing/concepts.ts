import type { Span } from "../../../../src/model/tags.ts";
import { parseLines } from "../../site/spans.ts";
import { taxonAt } from "./taxon-at.ts";

/** A row of the list of concepts. The page holds no other copy of these data. */
export interface Concept {
  readonly row: HTMLElement;
  readonly link: HTMLAnchorElement;
  readonly linesLink: HTMLAnchorElement;
  readonly group: HTMLElement;
  readonly spans: readonly Span[];
}

export function readConcepts(root: HTMLElement): Concept[] {
  return [...root.querySelectorAll<HTMLElement>(".hb-concepts li, .hb-key-concept")].flatMap(
    (row) => {
      const [link, linesLink] = row.querySelectorAll("a");
      const group = row.closest<HTMLElement>("[data-family]");
      if (!link || !linesLink || !group) return [];
      // Pages leave out a tooltip that the link already spells, which would be much of their size.
      link.title ||= taxonAt(link.pathname);
      return [{ row, link, linesLink, group, spans: parseLines(linesLink.textContent) }];
    },
  );
}

/** The concepts on a line, from those of the line alone to those of the blocks around it. */
export function conceptsOn(line: number, concepts: readonly Concept[]): Concept[] {
  return concepts
    .filter(({ group }) => group.dataset.family !== "meta")
    .map((concept) => ({ concept, extent: narrowestExtent(line, concept.spans) }))
    .filter(({ extent }) => extent < Infinity)
    .sort((a, b) => a.extent - b.extent)
    .map(({ concept }) => concept);
}

export function covers(spans: readonly Span[], line: number): boolean {
  return narrowestExtent(line, spans) < Infinity;
}

function narrowestExtent(line: number, spans: readonly Span[]): number {
  const around = spans.filter(([start, end]) => start <= line && line <= end);
  return Math.min(...around.map(([start, end]) => end - start));
}
