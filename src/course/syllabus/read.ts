import { type Entry, type Syllabus, SYLLABUS_VERSION, type WrittenLesson } from "./types.ts";
import { openYaml, type YamlReader } from "./yaml-reader.ts";

const KEYS = ["version", "title", "tolerance", "lessons"] as const;
const LESSON_KEYS = ["title", "description", "tolerance", "studied", "taught", "assigned"] as const;

/**
 * Throws a `HerbariumError` at the first mistake. An unknown key is one: with `asigned` ignored,
 * the check would pass without having looked.
 */
export function readSyllabus(file: string, text: string): Syllabus {
  const yaml = openYaml(file, text);
  const hasNoLesson = (): never =>
    yaml.fail(yaml.root, "the syllabus has no lesson", 'Write "lessons:", then "- title: …".');
  if (yaml.list(yaml.root).length === 0) hasNoLesson();

  const fields = yaml.fields(yaml.root, "the syllabus", KEYS);
  if (fields.has("version")) checkVersion(yaml, fields.get("version"));
  const tolerance = readTolerance(yaml, fields.get("tolerance")) ?? 0;
  const lessons = yaml
    .list(fields.get("lessons"))
    .map((node, rank) => readLesson(yaml, node, `lesson ${rank + 1}`, tolerance));
  if (lessons.length === 0) hasNoLesson();
  const title = fields.has("title") ? yaml.text(fields.get("title"), "the title") : "";
  return { file, title, lessons };
}

function checkVersion(yaml: YamlReader, node: unknown): void {
  const version = yaml.text(node, "the version");
  if (Number(version) === SYLLABUS_VERSION) return;
  const hint = `Write "version: ${SYLLABUS_VERSION}", or update Herbarium.`;
  yaml.fail(node, `unknown version "${version}" of the format`, hint);
}

function readLesson(
  yaml: YamlReader,
  node: unknown,
  name: string,
  tolerance: number,
): WrittenLesson {
  const fields = yaml.fields(node, name, LESSON_KEYS);
  if (!fields.has("title")) yaml.fail(node, `${name} has no title`, 'Add "title:" and a name.');
  const text = (key: "title" | "description"): string =>
    fields.has(key) ? yaml.text(fields.get(key), `the ${key} of ${name}`) : "";
  const entries = (key: "studied" | "taught" | "assigned"): Entry[] =>
    yaml.list(fields.get(key)).map((item) => ({
      pattern: yaml.text(item, `an item of "${key}"`),
      line: yaml.lineOf(item),
    }));
  return {
    title: text("title"),
    description: text("description"),
    tolerance: readTolerance(yaml, fields.get("tolerance")) ?? tolerance,
    studied: entries("studied"),
    taught: entries("taught"),
    assigned: entries("assigned"),
  };
}

function readTolerance(yaml: YamlReader, node: unknown): number | undefined {
  if (node === undefined) return undefined;
  const text = yaml.text(node, "the tolerance");
  const hint = "Write a number that is 0 or more, such as 0.25.";
  return parseCost(text) ?? yaml.fail(node, `the tolerance "${text}" is not a cost`, hint);
}

/** `0.5`, or `0,5` as half of the world writes it. */
export function parseCost(text: string): number | undefined {
  return /^(\d+|\d*[.,]\d+)$/.test(text) ? Number(text.replace(",", ".")) : undefined;
}
