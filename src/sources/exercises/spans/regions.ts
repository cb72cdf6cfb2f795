/** Pairs the lines that begin and end the regions of all conventions. */
import type { Problem, Warn } from "../../../model/problem.ts";
import type { LineClaim } from "../../conventions/claims.ts";
import type { Passage, Region } from "../../conventions/convention.ts";
import { mostHidden } from "../../formats/blocks.ts";
import type { CodeLine, Hidden } from "../../formats/document.ts";

interface Marker {
  readonly region: Region;
  readonly side: "begin" | "end";
  readonly line: CodeLine;
  readonly isProse: boolean;
}

/**
 * A slip in a marker hides more, never less: a region that never ends hides the rest of the file,
 * and one that never begins hides its passage back to the last marker.
 */
export function claimRegions(
  passages: readonly Passage[],
  regions: readonly Region[],
  warn: Warn,
): LineClaim[] {
  const claims: LineClaim[] = [];
  const open: Marker[] = [];

  /** A marker that follows code on its line is hidden as that code is. */
  function hidingOf({ region, line, isProse }: Marker): Hidden {
    if (isProse || !/^\s*[\p{L}\d_].*#/u.test(line.text)) return "always";
    return mostHidden(region.hidden, ...open.map((it) => it.region.hidden)) ?? "always";
  }

  function begin(marker: Marker): void {
    const stub = open.length === 0 ? marker.region.stubOf?.(marker.line.text) : undefined;
    claims.push({ line: marker.line, hidden: hidingOf(marker), stub });
    open.push(marker);
  }

  function end(marker: Marker, before: readonly CodeLine[]): void {
    const { hidden } = marker.region;
    claims.push({ line: marker.line, hidden: hidingOf(marker) });
    const rank = open.findLastIndex(({ region }) => region.hidden === hidden);
    if (rank >= 0) return void open.splice(rank, 1);
    warn(unbegun(marker));
    for (const line of before) claims.push({ line, hidden });
  }

  for (const { lines, isProse } of passages) {
    let afterMarker = 0;
    lines.forEach((line, index) => {
      const marker = markerOf(line, isProse, regions);
      const hidden = mostHidden(...open.map(({ region }) => region.hidden));
      if (marker?.side === "begin") begin(marker);
      else if (marker) end(marker, lines.slice(afterMarker, index));
      else if (hidden) claims.push({ line, hidden });
      if (marker) afterMarker = index + 1;
    });
  }
  if (open[0]) warn(unended(open[0]));
  return claims;
}

function markerOf(
  line: CodeLine,
  isProse: boolean,
  regions: readonly Region[],
): Marker | undefined {
  for (const region of regions) {
    const side = region.sideOf(line.text, isProse);
    if (side) return { region, side, line, isProse };
  }
  return undefined;
}

const unbegun = ({ region, line }: Marker): Problem => ({
  line: line.line,
  message: `this ${region.name} never begins, so what comes before it is hidden`,
  hint: `Open it with a line "${region.markers[0]}".`,
});

const unended = ({ region, line }: Marker): Problem => ({
  line: line.line,
  message: `this ${region.name} never ends, so the rest of the file is hidden`,
  hint: `Close it with a line "${region.markers[1]}".`,
});
