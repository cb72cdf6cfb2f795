import { posix } from "node:path";
import { extensionOf, SOURCE_EXTENSIONS } from "../../../../src/model/file-kinds.ts";

/** Masks keep the length of what they hide, so that highlights and spans stay right. */
const MASK = "•";
const EXTENSION = /\.[\p{L}\p{N}]+/gu;
const NAME_CHARACTER = /[\p{L}\p{N}_]/u;
const PATH_CHARACTER = /[\p{L}\p{M}\p{N}_./%-]/u;
const DOTTED_NAME = /[\p{L}\p{M}\p{N}_]+(\.[\p{L}\p{M}\p{N}_]+)*/gu;

export function isMasked(text: string): boolean {
  return text.includes(MASK);
}

/** The name by which Python imports a program. */
export function moduleName(path: string): string {
  const { name, dir } = posix.parse(path);
  return (name === "__init__" ? posix.basename(dir) : name).normalize();
}

/** Masks each dotted name that goes through one of the modules: `exams.final`, `final.solve`. */
export function maskModules(text: string, modules: ReadonlySet<string>): string {
  return text.replace(DOTTED_NAME, (dotted) => {
    const hidden = dotted.split(".").some((name) => modules.has(name.normalize()));
    return hidden ? MASK.repeat(dotted.length) : dotted;
  });
}

/**
 * Masks the file names of withheld programs, with the folders written before them. A name that a
 * published program also bears is masked only after its own folder.
 */
export function createFileMask(
  withheld: readonly string[],
  published: readonly string[],
): (text: string) => string {
  const publicTails = new Set(published.flatMap(tails).flatMap(spellings));
  const secretTails = withheld.flatMap(tails).flatMap(spellings);
  const secrets = new Set(secretTails.filter((tail) => !publicTails.has(tail)));
  const extensions = new Set([...SOURCE_EXTENSIONS, ...withheld.map(extensionOf)]);
  const lengths = [...new Set([...secrets].map(({ length }) => length))].sort((a, b) => b - a);

  /** The length of the secret that ends at `end`, where an extension starts. */
  function secretLength(text: string, end: number): number | undefined {
    return lengths.find((length) => {
      if (length > end || NAME_CHARACTER.test(text.charAt(end - length - 1))) return false;
      return secrets.has(text.slice(end - length, end).toLowerCase());
    });
  }

  return (text) => {
    let masked = "";
    for (const { index, 0: extension } of text.matchAll(EXTENSION)) {
      const length = extensions.has(extension.toLowerCase())
        ? secretLength(text, index)
        : undefined;
      if (length === undefined) continue;
      let start = Math.max(masked.length, index - length);
      while (start > masked.length && PATH_CHARACTER.test(text.charAt(start - 1))) start--;
      masked += text.slice(masked.length, start) + MASK.repeat(index + extension.length - start);
    }
    return masked + text.slice(masked.length);
  };
}

/** `a/b/c.py` gives `a/b/c`, `b/c` and `c`. Any extension may follow: its statement is `c.md`. */
function tails(path: string): string[] {
  const segments = path.replace(/\.[^.]+$/, "").split("/");
  return segments.map((_, index) => segments.slice(index).join("/"));
}

/** As a name may be typed in prose, or in the target of a link. */
function spellings(name: string): string[] {
  return [name.normalize("NFC"), name.normalize("NFD")]
    .flatMap((form) => [form, form.replaceAll(" ", "%20"), encodePath(form)])
    .map((form) => form.toLowerCase());
}

function encodePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}
