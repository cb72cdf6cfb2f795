/** Reads what one student handed in. */
import type { Engine } from "../../../../src/catalogue/tagging/engine.ts";
import { withoutExtension } from "../../../../src/model/file-kinds.ts";
import { HerbariumError, type Problem } from "../../../../src/model/problem.ts";
import { decode } from "../../../../src/sources/text/decode.ts";
import {
  MAX_NOTEBOOK_SIZE,
  MAX_PROGRAM_SIZE,
  MEGABYTE,
  refuseIfLarger,
} from "../../../../src/sources/text/limits.ts";
import { codeOf, type Code } from "../../read-submission.ts";
import { problemWith } from "../../remarks.ts";
import {
  MAX_CODE_SIZE,
  MAX_FILES_READ,
  MAX_WORK_SIZE,
  MAX_ZIP_DEPTH,
  type Entry,
} from "../download/entry.ts";
import { listZip } from "../download/zip.ts";
import { withoutForeign } from "./foreign.ts";
import { formOf, isCodeFile, nameOf, type Form } from "./forms.ts";

/** A file of a student's, with its code or with the reason why it has none. */
export interface Piece extends Pick<Entry, "path" | "file" | "download"> {
  /** Without its extensions. */
  readonly name: string;
  readonly form: Form;
  /** Empty if there is a `problem`. */
  readonly code: Code;
  /** The JSON of a notebook. */
  readonly notebook?: string;
  readonly problem?: Problem;
  /** Whether it is a report, a picture or a remark, which may well come with the code. */
  readonly isDocument?: boolean;
}

type Content = Pick<Piece, "code" | "notebook" | "problem" | "isDocument">;

const NO_CODE: Code = { code: "" };

/** A line that prose and data seldom have. */
const LINE_OF_CODE =
  /^((async )?def \w+ ?\(|class \w+[(:]|import \w+$|from \S+ import |(for|while) .+:$|(\w+ ?= ?)?[\w.]+\(.*\)$)/;

export async function readWork(entries: readonly Entry[], engine: Engine): Promise<Piece[]> {
  const left = { bytes: MAX_WORK_SIZE, files: MAX_FILES_READ, code: MAX_CODE_SIZE };

  function spend({ file, size }: Entry): void {
    if (size > left.bytes || left.files === 0) {
      const message = `is over the limit of ${MAX_WORK_SIZE / MEGABYTE} MB and ${MAX_FILES_READ} files for one student`;
      throw new HerbariumError({ file, message });
    }
    left.bytes -= size;
    left.files--;
  }

  async function unpack(zip: Entry, depth: number): Promise<Piece[]> {
    if (depth >= MAX_ZIP_DEPTH) {
      throw new HerbariumError({
        file: zip.file,
        message: `lies within ${MAX_ZIP_DEPTH} other zips`,
      });
    }
    spend(zip);
    const folder = withoutExtension(zip.path);
    const inside = await listZip(zip);
    return readAll(
      inside.map((it) => ({ ...zip, ...it, path: `${folder}/${it.path}` })),
      depth + 1,
    );
  }

  async function textOf(entry: Entry, form: Form): Promise<string> {
    const { file, size } = entry;
    refuseIfLarger(file, size, form === "notebook" ? MAX_NOTEBOOK_SIZE : MAX_PROGRAM_SIZE);
    spend(entry);
    // A code page that is wrongly guessed garbles strings and comments, which no rule is about.
    return decode(file, await entry.read(), { python: form === "script", warn: () => undefined });
  }

  async function read(entry: Entry, form: Form): Promise<Content> {
    if (entry.isLost) await entry.read();
    if (form === "archive") return unread("is an archive that is no zip: unpack it by hand");
    if (form === "document" || form === "data") return asDocument("is no script or notebook");
    const content = await contentOf(entry, form, await textOf(entry, form), engine);
    left.code -= content.code.code.length;
    if (left.code >= 0 || content.code.code === "") return content;
    return unread(`is over the limit of ${MAX_CODE_SIZE / MEGABYTE} MB of code for one student`);
  }

  async function readAll(all: readonly Entry[], depth: number): Promise<Piece[]> {
    const pieces: Piece[] = [];
    // Data must not use up the limits before the code is read.
    const isCode = ({ path }: Entry): number => Number(isCodeFile(path));
    for (const entry of withoutForeign(all).sort((a, b) => isCode(b) - isCode(a))) {
      const { path, file, download } = entry;
      const place = { path, file, download, name: nameOf(path), form: formOf(path) };
      try {
        if (place.form === "zip") for (const it of await unpack(entry, depth)) pieces.push(it);
        else pieces.push({ ...place, ...(await read(entry, place.form)) });
      } catch (error) {
        const isDocument = !entry.isLost && place.form === "text";
        pieces.push({ ...place, code: NO_CODE, problem: problemWith(file, error), isDocument });
      }
    }
    return pieces;
  }

  return readAll(entries, 0);
}

async function contentOf(
  { file, path }: Entry,
  form: Form,
  text: string,
  engine: Engine,
): Promise<Content> {
  if (text.trim() === "") return { code: NO_CODE };
  if (form === "notebook" || /^\{\s*"(cells|nbformat|metadata)"/.test(text)) {
    const code = await codeOf({ path: file, text }, "notebook", engine);
    return code.code.trim() || code.faults?.length
      ? { code, notebook: text }
      : asDocument("has no cell of Python");
  }
  if (/^(\{\\rtf|%PDF)|\0/.test(text)) {
    return (form === "script" ? unread : asDocument)("is not plain text");
  }
  if (form === "script") return { code: { code: text } };
  const isHtml = /\.html?$/i.test(path);
  const readings = isHtml ? (await import("./online-text.ts")).readingsOf(text) : [text];
  return programAmong(readings, form, engine);
}

/** The first reading of a text that is a valid program. */
function programAmong(readings: readonly string[], form: Form, engine: Engine): Content {
  if (readings.every((it) => it.trim() === "")) return { code: NO_CODE };
  const likely = readings.filter((it) =>
    it.split("\n").some((line) => LINE_OF_CODE.test(line.trim())),
  );
  const code = likely.find((it) => !engine.parser.parse(it).fault);
  if (code !== undefined) return { code: { code } };
  return form === "page" && likely.length > 0
    ? unread("is not valid Python, perhaps because the editor changed it")
    : asDocument("holds no program");
}

const unread = (message: string): Content => ({ code: NO_CODE, problem: { message } });
const asDocument = (message: string): Content => ({ ...unread(message), isDocument: true });
