import { z } from "zod";
import { listOf, type KeyPath } from "../../model/validate.ts";
import { readYaml, type YamlFile } from "../../model/yaml.ts";
import { readRuleGroups, RULE_KEYS, rulesSchema } from "./rules.ts";
import { type Entry, type Syllabus, SYLLABUS_VERSION, type WrittenLesson } from "./types.ts";

const text = z.string().trim();

const lessonSchema = z.strictObject({
  title: text,
  description: text.default(""),
  tolerance: text.optional(),
  studied: listOf(text),
  taught: listOf(text),
  assigned: listOf(text),
  ...RULE_KEYS,
});

const syllabusSchema = z.strictObject({
  version: text.optional(),
  title: text.default(""),
  tolerance: text.optional(),
  lessons: listOf(lessonSchema),
  rules: rulesSchema,
});

const HINTS = { DUPLICATE_KEY: 'Merge the two, or start a new lesson with "- title:".' };

/**
 * Throws a `HerbariumError` at the first mistake. An unknown key is one: with `asigned` ignored,
 * the check would pass without having looked.
 */
export function readSyllabus(file: string, source: string): Syllabus {
  const yaml = readYaml(file, source, { hints: HINTS });
  const written = yaml.parse(syllabusSchema, { name: nameOf });
  if (written.version && Number(written.version) !== SYLLABUS_VERSION) {
    const hint = `Write "version: ${SYLLABUS_VERSION}", or update Herbarium.`;
    yaml.fail(["version"], `unknown version "${written.version}" of the format`, hint);
  }
  const tolerance = readTolerance(yaml, [], written.tolerance);
  const lessons = written.lessons.flatMap((lesson, index) =>
    lesson ? [readLesson(yaml, ["lessons", index], lesson, tolerance)] : [],
  );
  if (lessons.length === 0) {
    yaml.fail([], "the syllabus has no lesson", 'Write "lessons:", then "- title: …".');
  }
  return { file, title: written.title, lessons, rules: readRuleGroups(yaml, written) };
}

function readLesson(
  yaml: YamlFile,
  path: KeyPath,
  lesson: z.output<typeof lessonSchema>,
  tolerance: number | undefined,
): WrittenLesson {
  const entries = (key: "studied" | "taught" | "assigned"): Entry[] =>
    lesson[key].flatMap((pattern, index) =>
      pattern ? [{ pattern, line: yaml.lineOf([...path, key, index]) }] : [],
    );
  return {
    title: lesson.title,
    description: lesson.description,
    tolerance: readTolerance(yaml, path, lesson.tolerance) ?? tolerance,
    studied: entries("studied"),
    taught: entries("taught"),
    assigned: entries("assigned"),
  };
}

function readTolerance(yaml: YamlFile, parent: KeyPath, written = ""): number | undefined {
  if (written === "") return undefined;
  const message = `the tolerance "${written}" is not a cost`;
  const hint = "Write a number that is 0 or more, such as 0.25.";
  return parseCost(written) ?? yaml.fail([...parent, "tolerance"], message, hint);
}

function nameOf([top, index, key, item]: KeyPath): string {
  if (index === undefined) return `the ${String(top ?? "syllabus")}`;
  if (top === "rules") return `the rules of "${String(index)}"`;
  const lesson = `lesson ${Number(index) + 1}`;
  if (key === undefined) return lesson;
  return item === undefined ? `the ${String(key)} of ${lesson}` : `an item of "${String(key)}"`;
}

/** `0.5`, or `0,5` as half of the world writes it. */
export function parseCost(text: string): number | undefined {
  return /^(\d+|\d*[.,]\d+)$/.test(text) ? Number(text.replace(",", ".")) : undefined;
}
