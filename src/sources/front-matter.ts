import { isMap, isNode, isScalar, LineCounter, parseDocument } from "yaml";
import type { Problem } from "../problems/problem.ts";
import type { FrontMatterBlock } from "./front-matter-block.ts";
import { malformedInstruction, strictest } from "./publication.ts";
import type { Publication, Statement } from "./types.ts";

type FrontMatter = Omit<Statement, "text">;

interface Field {
  readonly key: string;
  readonly value: unknown;
  readonly line: number;
}

const PUBLICATIONS = new Map<unknown, Publication>([
  ["all", "all"],
  ["true", "all"],
  ["statement", "statement"],
  ["never", "never"],
  ["false", "never"],
]);

/** Also what comes near `publish`, so that a slip of the pen publishes no exam. */
const PUBLISH_KEY = /^(pub[a-z]{0,3}(sh|hs)(ed)?|publis)$/;

/** Reads `title`, `taxa` and `publish`. Other keys belong to other tools. */
export function readFrontMatter(file: string, block: FrontMatterBlock): FrontMatter {
  const lineCounter = new LineCounter();
  // With this schema every scalar is the text that was typed, so `title: 1.10` keeps its zero.
  const document = parseDocument(block.yaml, {
    lineCounter,
    schema: "failsafe",
    prettyErrors: false,
  });
  const lineAt = (offset = 0): number => block.line + lineCounter.linePos(offset).line - 1;
  const [error] = document.errors;
  if (error) return salvage(block, invalidYaml(file, lineAt(error.pos[0]), error.message));
  if (!block.isClosed) return salvage(block, unclosed(file, block.line - 1));

  const pairs = isMap(document.contents) ? document.contents.items : [];
  const fields = pairs.map(({ key, value }): Field => ({
    key: isScalar(key) ? String(key.value).toLowerCase() : "",
    value: isNode(value) ? value.toJS(document) : undefined,
    line: lineAt(key.range[0]),
  }));
  return interpret(file, fields);
}

function interpret(file: string, fields: readonly Field[]): FrontMatter {
  const warnings: Problem[] = [];
  const taxa: string[] = [];
  let title: string | undefined;
  let publication: Publication = "all";

  for (const { key, value, line } of fields) {
    if (key === "title") {
      if (typeof value === "string") title = value.trim() || undefined;
      else
        warnings.push({ file, line, message: "the title is no text", hint: "Put it in quotes." });
    } else if (key === "taxa") {
      for (const word of wordsOf(value)) {
        if (typeof word === "string" && /^[\p{L}\p{N}_]+(\/[^\s/]+)+$/u.test(word)) taxa.push(word);
        else warnings.push(notATaxon(file, line, word));
      }
    } else if (PUBLISH_KEY.test(key)) {
      const level = PUBLICATIONS.get(typeof value === "string" && value.toLowerCase());
      if (!level) warnings.push({ file, line, ...malformedInstruction(`${key}: ${show(value)}`) });
      publication = strictest(publication, level ?? "never");
    }
  }
  return { title, taxa, publication, warnings };
}

function wordsOf(value: unknown): unknown[] {
  if (typeof value === "string") return value.split(/[\s,]+/).filter(Boolean);
  return Array.isArray(value) ? value : [value];
}

/** Unreadable front matter keeps its title. If it speaks of publishing, nothing is published. */
function salvage({ yaml }: FrontMatterBlock, problem: Problem): FrontMatter {
  const title = /^\s*title[ \t]*:[ \t]*(\S.*)/im.exec(yaml)?.[1]?.trim();
  const publication = /publish|\bnever\b/i.test(yaml) ? "never" : "all";
  return { title, taxa: [], publication, warnings: [problem] };
}

function invalidYaml(file: string, line: number, cause: string): Problem {
  const message = `invalid front matter: ${cause.charAt(0).toLowerCase()}${cause.slice(1)}`;
  const hint = "Put in quotes any value that holds a colon, and indent with spaces.";
  return { file, line, message, hint };
}

function unclosed(file: string, line: number): Problem {
  return { file, line, message: "the front matter is never closed", hint: "End it with ---." };
}

function notATaxon(file: string, line: number, word: unknown): Problem {
  const hint = "List whole names, such as: taxa: [meta/topic/games]";
  return { file, line, message: `"${show(word)}" is no taxon`, hint };
}

function show(value: unknown): string {
  return typeof value === "string" ? value : JSON.stringify(value ?? "");
}
