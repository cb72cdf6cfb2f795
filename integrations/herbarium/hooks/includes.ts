/** What a statement shows in place of a file that it includes. */
import type { Element } from "hast";
import { h } from "hastscript";
import type { Program } from "../../../src/catalogue/types.ts";
import { splitSection } from "../../../src/model/file-kinds.ts";
import { readingsOf } from "../../../src/sources/formats/includes.ts";
import type { Site } from "../site/types.ts";
import type { Urls } from "../site/urls.ts";
import { codeListing } from "../ui/listing/block-listing.ts";

type Published = Pick<Site, "programs" | "documents" | "isWithheld" | "highlight" | "warn">;

interface Included {
  readonly owner: Program;
  /** Absent if it is a document, or if its code is held back. */
  readonly code: string | undefined;
}

/**
 * No file is read: an include shows only what has passed the gate as part of some exercise, with a
 * link to that exercise. So it cannot publish anything.
 */
export function createIncluder(
  { programs, documents, isWithheld, highlight, warn }: Published,
  urls: Urls,
): (program: Program, target: string) => Element[] {
  const files = new Map([...programs, ...documents].flatMap(filesOf));
  return (program, target) => {
    const readings = readingsOf(program.statementPath, target);
    const path = readings.find((it) => files.has(it) || isWithheld(it));
    if (path === undefined) {
      const message = `the statement includes "${target}", which is not shown`;
      const hint = "Only the files of an exercise can be included. Paste its text in instead.";
      warn({ file: program.statementPath, message, hint });
    }
    const { owner, code } = files.get(path ?? "") ?? {};
    // The page of an exercise shows its own files below the statement.
    if (!owner || owner.path === program.path) return [];
    const link = h("p.hb-section-link", h("a", { href: urls.program(owner.path) }, owner.title));
    return code?.trim() ? [codeListing(code, highlight), link] : [link];
  };
}

function filesOf(owner: Program): [string, Included][] {
  const { path, isScript, code, starter, files, aliases } = owner;
  if (splitSection(path).section !== undefined) return [];
  const hasStarterFile = files.some(({ role }) => role === "starter");
  const own = hasStarterFile ? code : (starter ?? code);
  return [
    ...aliases.map((alias): [string, Included] => [alias, { owner, code: undefined }]),
    ...files.map((file): [string, Included] => [file.path, { owner, code: file.text }]),
    [path, { owner, code: isScript ? own : undefined }],
  ];
}
