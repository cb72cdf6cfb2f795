import { z } from "zod";
import { OPTIONAL_FORMATS } from "../../src/model/file-kinds.ts";
import { HerbariumError, type Problem } from "../../src/model/problem.ts";
import { didYouMean } from "../../src/model/suggest.ts";
import { LAYOUTS, RULE_ROLES, STATED_ROLES } from "../../src/sources/conventions/settings.ts";
import { isLanguageTag, isLocale, LOCALE_CHOICES } from "./locales/names.ts";
import { replacementsSchema } from "./locales/schema.ts";

const text = z.string().min(1);

const patterns = z.union([text.transform((it) => [it]), z.array(text)]);

const command = z.strictObject({
  operation: text,
  data: z.union([text, z.array(z.union([text, z.array(text)]))]),
});

const schema = z.strictObject({
  /** The folder of programs. Every path is relative to the root of the Astro project. */
  content: text.default("content"),
  /** The name of the catalogue, in the header and in the titles of pages. */
  title: text.optional(),
  /** A sentence for the home page and for search engines. */
  description: text.optional(),
  /** The path under which the catalogue's pages go, such as `"exercises"`. */
  prefix: z
    .string()
    .regex(/^\/?([\w-][\w.-]*(\/|$))*$/, "expected a path of letters, digits, - and _")
    .transform((prefix) => prefix.replace(/^\/|\/$/g, ""))
    .default(""),

  /** The language of the site: a code, or a path. By default, Astro's `i18n.defaultLocale`. */
  locale: text.refine(isLocale, `expected ${LOCALE_CHOICES}`).default("en"),
  /** The language tag of the pages, when `strings` translate them. By default, that of `locale`. */
  lang: text.refine(isLanguageTag, 'expected a language tag such as "de" or "pt-BR"').optional(),
  /** Replacements for interface text, by area: `{ program: { source: "Solution" } }`. */
  strings: replacementsSchema.default({}),

  /** `auto` finds exercises, `declared` lists only `exercises`, and `files` makes one of each file. */
  layout: z.enum(LAYOUTS).default("auto"),
  /** The other formats in which statements may be found. */
  formats: z.array(z.enum(OPTIONAL_FORMATS)).default([]),
  /** Rules that say which files make an exercise, with placeholders: `week{w}.tex#{n}`. */
  exercises: z.array(z.partialRecord(z.enum(RULE_ROLES), patterns)).default([]),
  /** Globs of files, by what they are to their exercise, for where a guess is wrong. */
  roles: z.partialRecord(z.enum(STATED_ROLES), patterns).default({}),
  /** Publishes the data files that statements link to. */
  dataFiles: z.boolean().default(false),
  /** Whether comments, docstrings and the main guard are left out before tagging. */
  cleanup: z.enum(["full", "none"]).default("full"),
  /** A glob that the paths of programs must match. */
  glob: text.optional(),
  /** A pattern for the file names to leave out. */
  skip: text.optional(),
  /** A TSV file. By default `taxonomy.tsv` beside the content folder, else the built-in table. */
  taxonomy: text.optional(),
  /** Markdown files that define features of your own. */
  features: z.array(text).default([]),
  /** A YAML file that describes taxa. By default `descriptions.yaml` in the content folder. */
  descriptions: text.optional(),
  /** The folder of the tagging cache, or `false` for none. By default, in Astro's cache. */
  cache: z.union([text, z.literal(false)]).optional(),
  /** Fails the build on any warning. */
  strict: z.boolean().default(false),

  /** Globs or folders, relative to the content folder, of programs to hold back. */
  publish: z
    .strictObject({
      /** Programs that appear nowhere. */
      never: z.array(text).default([]),
      /** Programs whose statement and taxa appear, but not their code. */
      statement: z.array(text).default([]),
      /** Files, or lines by their place or their text, that only look as if they gave a secret away. */
      allow: z.array(text).default([]),
    })
    .prefault({}),
  /** Publishes the solutions that their author hides from students. Hidden tests never are. */
  publishSolutions: z.boolean().default(false),
  /** Hides the code of every program until the reader asks for it. */
  foldSolutions: z.boolean().default(false),
  /** Gives each exercise an editor, in which students run and check their answers. */
  practice: z.boolean().default(false),
  /** Publishes the packages that exercises import: Pyodide's own, or from a folder or an address. */
  packages: z
    .union([z.boolean(), text], { error: "expected true, false, a folder or an address" })
    .default(false),

  /** Pipelines that get a page, by title: each the path of a file, or a list of commands. */
  pipelines: z.record(text, z.union([text, z.array(command)])).default({}),
  /** Lets the build run the shell commands of named pipelines. */
  allowShell: z.boolean().default(false),

  /** Astro components of your own, to use in place of the built-in ones. */
  components: z
    .strictObject({ Layout: text.optional(), Header: text.optional(), Footer: text.optional() })
    .default({}),
  /** Whether your `Layout` shows the title as a heading. By default, only under Starlight. */
  layoutShowsTitle: z.boolean().optional(),
  /** Style sheets to add to the catalogue's pages. */
  customCss: z.array(text).default([]),
  /** Whether to add a 404 page. By default, only to a site that has none. */
  notFound: z.boolean().optional(),
  /** Whether to write `sitemap.xml`. By default, only in a site that makes none. */
  sitemap: z.boolean().optional(),
});

/** What `herbarium()` accepts. */
export type HerbariumOptions = z.input<typeof schema>;

/** The same, with defaults filled in. */
export type Options = z.output<typeof schema>;

export const OPTION_NAMES: readonly string[] = Object.keys(schema.shape);

export function parseOptions(input: unknown): Options {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new HerbariumError(issue ? explain(issue) : { message: "invalid options" });
}

function explain(issue: z.core.$ZodIssue): Problem {
  const path = issue.path.map(String);
  if (issue.code === "unrecognized_keys") {
    const [key = ""] = issue.keys;
    const known = keysAt(schema, path);
    return {
      message: `unknown option "${[...path, key].join(".")}"`,
      hint: didYouMean(key, known) ?? `The choices are: ${known.join(", ")}.`,
    };
  }
  const subject = path.length > 0 ? `option "${path.join(".")}"` : "options";
  return {
    message: `invalid ${subject}: ${issue.message.replace(/^Invalid \w+: /, "")}`,
    hint: "Correct the call to herbarium() in the Astro configuration.",
  };
}

function keysAt(node: unknown, [key, ...rest]: readonly string[]): string[] {
  if (node instanceof z.ZodObject) {
    return key === undefined ? Object.keys(node.shape) : keysAt(node.shape[key], rest);
  }
  const isWrapper =
    node instanceof z.ZodDefault || node instanceof z.ZodPrefault || node instanceof z.ZodOptional;
  return isWrapper ? keysAt(node.unwrap(), key === undefined ? [] : [key, ...rest]) : [];
}
