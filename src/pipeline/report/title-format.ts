import { HerbariumError } from "../../model/problem.ts";
import { didYouMean } from "../../model/suggest.ts";
import { codeSpan, linkPath, plainText } from "./markdown-text.ts";

/** Where the database is: the fields that all titles share. */
type Whereabouts = Readonly<Record<"prefix" | "absolute" | "relative", string>>;

const FIELDS = ["name", "path", "prefix", "absolute", "relative"];
const FIELD = /\{\{|\}\}|\{([^{}]*)\}/g;
const CODE_OR_DESTINATION = /(`[^`]+`|\]\([^)]*\))/;
const VSCODE = "[`{name}`](vscode://file/{absolute}/{prefix}/{path})";

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Turns `--format` into the Markdown title of a path. Each field is escaped for its place. */
export function compileTitle(format: string, shared: Whereabouts): (path: string) => string {
  const template = format.toLowerCase() === "vscode" ? VSCODE : format;
  checkFields(template);
  const parts = template.split(CODE_OR_DESTINATION);
  return (path) => {
    const values = new Map(Object.entries({ ...shared, path, name: fileNameOf(path) }));
    const fill = (text: string, escape: (value: string) => string): string =>
      text.replace(FIELD, (braces, field?: string) =>
        field === undefined ? braces.charAt(0) : escape(values.get(field) ?? ""),
      );
    const filled = parts.map((part, rank) => {
      if (rank % 2 === 0) return fill(part, plainText);
      return part[0] === "`" ? codeSpan(fill(part.slice(1, -1), String)) : fill(part, linkPath);
    });
    return filled.join("");
  };
}

function checkFields(template: string): void {
  for (const [, field] of template.matchAll(FIELD)) {
    if (field === undefined || FIELDS.includes(field)) continue;
    throw new HerbariumError({
      message: `unknown field {${field}} in the format of titles`,
      hint: didYouMean(field, FIELDS) ?? `Use ${FIELDS.map((name) => `{${name}}`).join(", ")}.`,
    });
  }
}
