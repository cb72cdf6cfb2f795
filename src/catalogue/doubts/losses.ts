/** Statements that the catalogue may lack. */
import { counted } from "../../model/counted.ts";
import { formatOf, OPTIONAL_FORMATS, type OptionalFormat } from "../../model/file-kinds.ts";
import { asksForCode, mentionsExercises } from "../../sources/lexicon/statements.ts";
import type { Catalogue } from "../types.ts";
import { forExample, hasStatement, type Doubter } from "./doubt.ts";

const DOCUMENT = /^\.(pdf|docx?|odt|rst|tex)$/;

/** The formats that were not read, though they seem to hold statements. */
export function formatsWithStatements({ unread }: Catalogue): OptionalFormat[] {
  return OPTIONAL_FORMATS.filter((format) =>
    unread.some((kind) => formatOf(kind.extension) === format && kind.statements.length > 0),
  );
}

export const unreadStatements: Doubter = ({ programs, unread, formats }) => {
  const bare = programs.filter((program) => !hasStatement(program)).length;
  const areMostBare = bare > 0 && bare * 2 >= programs.length;
  const readable = unread.filter((it) => formatOf(it.extension) && it.statements.length > 0);
  // Only where statements are missing may any document hold them. A PDF often repeats its source.
  const likely = unread.filter((it) => it.statements.length > 0 || DOCUMENT.test(it.extension));
  const kinds = readable.length > 0 || !areMostBare ? readable : likely;
  if (kinds.length === 0) return [];

  const files = kinds.map(({ count, extension }) => counted(count, `${extension} file`));
  const lack = areMostBare
    ? `${bare} of ${counted(programs.length, "exercise")} have no statement, and `
    : "";
  const examples = kinds.flatMap(({ statements }) => statements);
  const like =
    examples.length > 0 ? `, though some look like statements (${forExample(examples)})` : "";
  const wanted = new Set([...formats, ...kinds.flatMap((it) => formatOf(it.extension) ?? [])]);
  const hint =
    wanted.size > formats.length
      ? `If students may read them, set: formats: [${[...wanted].join(", ")}]`
      : "Such files cannot be read. Add their sources, or a Markdown file beside each program.";
  return [{ message: `${lack}${files.join(" and ")} went unread${like}`, hint }];
};

export const noStatements: Doubter = (catalogue) => {
  const { programs } = catalogue;
  if (programs.length === 0) {
    const hint =
      "`herbarium scan --why` tells why each file was passed over. `roles` overrules that.";
    return [{ message: "no exercise was found", hint }];
  }
  const bare = programs.filter((program) => !hasStatement(program) && !asksForCode(program.title));
  if (bare.length < 5 || bare.length * 2 < programs.length || unreadStatements(catalogue)[0])
    return [];
  const message = `${bare.length} of ${counted(programs.length, "exercise")} have no statement`;
  return [{ message, hint: 'Give each a docstring, or say where it is by a rule of "exercises".' }];
};

export const lostPages: Doubter = ({ programs, passedOver }) => {
  const pages = passedOver
    .filter(({ reason, why = "" }) => /^(no code|notes)$/.test(reason) && !why.endsWith("language"))
    .map(({ path }) => path);
  const named = pages.filter((path) => mentionsExercises(path.split("/").slice(-2).join("/")));
  const bare = programs.filter((program) => !hasStatement(program)).length;
  const lost = bare * 2 >= programs.length && pages.length > 1 ? pages : named;
  if (lost.length === 0 || lost.length * 10 < programs.length) return [];
  const message = `${counted(lost.length, "page")} may be statements, but gave no exercise (${forExample(lost)})`;
  return [{ message, hint: `If they are, name them: exercises: [{ statement: "${lost[0]}" }]` }];
};
