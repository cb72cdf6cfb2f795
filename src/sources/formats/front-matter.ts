import { inspect } from "node:util";
import { isRuleKind } from "../../model/exercise-rules.ts";
import { HerbariumError, type Problem, type Warn } from "../../model/problem.ts";
import { entriesOf, readYaml, type YamlFile } from "../../model/yaml.ts";
import type { FrontMatter, Publication } from "./document.ts";
import type { FrontMatterBlock } from "./front-matter-block.ts";
import { malformedInstruction, plainSigns, publicationOfProse, strictest } from "./publication.ts";
import { fieldsOfYaml } from "./yaml-fields.ts";

interface Field {
  readonly key: string;
  readonly value: unknown;
  readonly line: number;
}

type Reader<T> = (field: Field, warn: Warn) => T[];

const TAXON = /^[\p{L}\p{N}_]+(\/[^\s/]+)+$/u;

const PUBLICATIONS = new Map<unknown, Publication>([
  ["all", "all"],
  ["true", "all"],
  ["statement", "statement"],
  ["never", "never"],
  ["false", "never"],
]);

/** Also what comes near `publish`, so that a slip of the pen publishes no exam. */
const PUBLISH_KEY = /^(pub[a-z]{0,3}(sh|hs)(ed)?|publis)$/;

const SLIP =
  /^[^\p{L}#]*(un)?pub[a-z]{0,3}(sh|hs|s)(ed)?\P{L}+(never|statement|false|no)\b|^\W*herbarium\b.*\b(never|statement)\b/iu;

/** Reads `title`, `taxa`, `publish`, `requires` and `forbids`. Other keys belong to other tools. */
export function readFrontMatter(file: string, block: FrontMatterBlock): FrontMatter {
  return { ...readOwnKeys(file, block), metadata: fieldsOfYaml(block.yaml) };
}

function readOwnKeys(file: string, block: FrontMatterBlock): FrontMatter {
  let yaml: YamlFile;
  try {
    yaml = readYaml(file, block.yaml, { firstLine: block.line });
  } catch (error) {
    if (!(error instanceof HerbariumError)) throw error;
    const message = error.problem.message.replace("YAML", "front matter");
    return salvage(block, { ...error.problem, message });
  }
  if (!block.isClosed) return salvage(block, unclosed(file, block.line - 1));
  const fields = (entriesOf(yaml.data) ?? []).map(([key, value = ""]) => ({
    key: key.toLowerCase(),
    value,
    line: yaml.lineOf([key]),
  }));
  const read = interpret(file, fields);
  const warnings = [...read.warnings, ...cutTitle(file, block)];
  const slip = findSlip(block, fields);
  if (!slip) return { ...read, warnings };
  return { ...read, publication: "never", warnings: [...warnings, { file, ...slip }] };
}

/** A line that speaks of publishing, though YAML has made no such key of it: `publish:never`. */
function findSlip({ yaml, line }: FrontMatterBlock, fields: readonly Field[]): Problem | undefined {
  const understood = new Set(
    fields.filter(({ key }) => PUBLISH_KEY.test(key)).map((it) => it.line),
  );
  const lines = plainSigns(yaml).split("\n");
  const index = lines.findIndex((text, i) => SLIP.test(text) && !understood.has(line + i));
  return index < 0
    ? undefined
    : { line: line + index, ...malformedInstruction(lines[index] ?? "") };
}

/** YAML takes ` #` for the start of a comment. One that is meant as such is set further apart. */
function cutTitle(file: string, { yaml, line }: FrontMatterBlock): Problem[] {
  const cut = /^title[ \t]*:[ \t]*(?:[^\s"'|>#].*?[ \t])?(#\S.*|(?<![ \t]{2})#.*)/im.exec(yaml);
  if (!cut) return [];
  const message = `the title is cut at "${cut[1]}", which YAML takes for a comment`;
  const above = yaml.slice(0, cut.index).split("\n").length - 1;
  return [{ file, line: line + above, message, hint: "Put the title in quotes." }];
}

function interpret(file: string, fields: readonly Field[]): FrontMatter {
  const warnings: Problem[] = [];
  const read = <T>(wanted: (key: string) => boolean, reader: Reader<T>): T[] =>
    fields
      .filter(({ key }) => wanted(key))
      .flatMap((field) => reader(field, (it) => warnings.push({ ...it, file, line: field.line })));
  const [title] = read((key) => key === "title", readTitle);
  const taxa = read((key) => key === "taxa", readTaxa);
  const said = read((key) => PUBLISH_KEY.test(key), readPublication);
  const misplaced = read(
    (key) => !PUBLISH_KEY.test(key),
    ({ value }, warn) => [publicationOfProse(withoutTaxa(show(value), taxa), warn)],
  );
  const rules = fields.flatMap(({ key, value, line }) =>
    isRuleKind(key) ? { kind: key, value, file, line } : [],
  );
  return { title, taxa, rules, publication: strictest(...said, ...misplaced), warnings };
}

function readTitle({ value }: Field, warn: Warn): string[] {
  if (typeof value === "string") return value.trim() ? [value.trim()] : [];
  warn({ message: "the title is no text", hint: "Put it in quotes." });
  return [];
}

function readTaxa({ value }: Field, warn: Warn): string[] {
  return wordsOf(value).flatMap((word) => {
    if (typeof word === "string" && TAXON.test(word)) return [word];
    const hint = "List whole names, such as: taxa: [meta/topic/games]";
    warn({ message: `"${show(word)}" is no taxon`, hint });
    return [];
  });
}

function readPublication({ key, value }: Field, warn: Warn): Publication[] {
  const level = PUBLICATIONS.get(typeof value === "string" && value.toLowerCase());
  if (!level) warn(malformedInstruction(`${key}: ${show(value)}`));
  return [level ?? "never"];
}

function withoutTaxa(text: string, taxa: readonly string[]): string {
  return taxa.reduce((rest, taxon) => rest.replace(taxon, ""), text).replaceAll("'", "");
}

function wordsOf(value: unknown): unknown[] {
  if (typeof value === "string") return value.split(/[\s,]+/).filter(Boolean);
  return Array.isArray(value) ? value : [value];
}

/** Unreadable front matter keeps its title. If it speaks of publishing, nothing is published. */
function salvage({ yaml }: FrontMatterBlock, problem: Problem): FrontMatter {
  const title = /^\s*title[ \t]*:[ \t]*(\S.*)/im.exec(yaml)?.[1]?.trim();
  const publication = /publish|\bnever\b/i.test(plainSigns(yaml)) ? "never" : "all";
  return { title, taxa: [], rules: [], publication, warnings: [problem] };
}

function unclosed(file: string, line: number): Problem {
  return { file, line, message: "the front matter is never closed", hint: "End it with ---." };
}

function show(value: unknown): string {
  return typeof value === "string"
    ? value
    : inspect(value ?? "", { depth: 8, breakLength: Infinity });
}
