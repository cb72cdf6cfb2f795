import type { Program } from "../../../../src/catalogue/types.ts";
import { compareNames, type Span, type Tags } from "../../../../src/model/tags.ts";
import { editText } from "./edit-text.ts";
import { textOf } from "../../../../src/sources/formats/blocks.ts";
import { maskModules, moduleName } from "./mask.ts";

/** Wherever a statement may start: also after `;` or `:`, in a comment, a doctest or backticks. */
const IMPORT =
  /(?:^|[;:#>`])[ \t]*(?:from[ \t]+\S+[ \t]+)?import\b(?:[ \t]*\([^()]*|(?:\\\n|.)*)/gm;
const DYNAMIC_IMPORT = /\b(?:import_module|__import__)\(.*/g;
const WORD = /[\p{L}\p{M}\p{N}_]+/gu;

/** Takes the names of withheld modules out of a program that imports them. */
export function createImportMask(
  withheld: ReadonlySet<string>,
  published: readonly string[],
): (program: Program) => Program {
  const secrets = new Set([...withheld].map(moduleName));
  const publicFolders = new Set(published.flatMap(foldersOf));
  const secretFolders = new Set(
    [...withheld].flatMap(foldersOf).filter((it) => !publicFolders.has(it)),
  );

  /** Imports also go unresolved: in an invalid program, in a statement, through `sys.path`. */
  function importedSecrets({
    imports,
    code,
    starter = "",
    blocks,
    files,
    taxa,
  }: Program): Set<string> {
    const resolved = imports.filter((path) => withheld.has(path)).map(moduleName);
    const words = importedWords(
      [code, starter, ...blocks.map(textOf), ...files.map((it) => it.text)].join("\n"),
    );
    const own = [...imports, ...files.map(({ path }) => path)];
    const innocent = new Set([...own.map(moduleName), ...standardNames(taxa)]);
    const suspects = words.filter((word) => !innocent.has(word));
    const modules = [...resolved, ...suspects.filter((word) => secrets.has(word))];
    if (modules.length === 0) return new Set();
    return new Set([...modules, ...suspects.filter((word) => secretFolders.has(word))]);
  }

  return (program) => {
    if (secrets.size === 0) return program;
    const modules = importedSecrets(program);
    if (modules.size === 0) return program;
    const masked = editText(program, (text) => maskModules(text, modules));
    return { ...masked, taxa: truncateTaxa(program.taxa, modules) };
  };
}

function foldersOf(path: string): string[] {
  return path.normalize().split("/").slice(0, -1);
}

function importedWords(text: string): string[] {
  const statements = [IMPORT, DYNAMIC_IMPORT].flatMap((pattern) => text.match(pattern) ?? []);
  return statements.join("\n").normalize().match(WORD) ?? [];
}

function standardNames(taxa: Tags): string[] {
  const standard = [...taxa.keys()].filter((taxon) => taxon.startsWith("import/standard/"));
  return standard.flatMap((taxon) => taxon.split(/[/.]/).slice(2));
}

/** `import/third_party/final/solve` becomes `import/third_party`. */
function truncateTaxa(taxa: Tags, modules: ReadonlySet<string>): Tags {
  const truncated = new Map<string, Span[]>();
  for (const [taxon, spans] of taxa) {
    const [family = "", ...rest] = taxon.split("/");
    const cut = rest.findIndex((segment) => maskModules(segment, modules) !== segment);
    const name = cut < 0 ? taxon : [family, ...rest.slice(0, cut)].join("/");
    const merged = [...(truncated.get(name) ?? []), ...spans];
    merged.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    truncated.set(name, merged);
  }
  return new Map([...truncated].sort(([a], [b]) => compareNames(a, b)));
}
