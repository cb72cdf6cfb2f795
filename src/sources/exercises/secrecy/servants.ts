/** Finds the modules of an exercise that only something hidden uses. */
import { importedBy, importedNames } from "../../conventions/guesses/signs.ts";
import { stemOf, type TextFile } from "../../text/files.ts";

const HAS_TESTS = /^\s*(async )?def test/m;

interface Uses<File> {
  /** The other files of the exercise, as students would get them. */
  readonly files: readonly File[];
  /** The code that they get besides. */
  readonly shown: readonly string[];
  /** The code that they do not get, or the whole of a file that they get in part. */
  readonly hidden: readonly string[];
  readonly statement: string;
}

/** A module that the statement names is meant for students, whoever imports it. */
export function servantsOfHidden<File extends TextFile>(uses: Uses<File>): File[] {
  const { files, shown, hidden, statement } = uses;
  const asFiles = (texts: readonly string[]): TextFile[] =>
    texts.map((text) => ({ path: "", text }));
  const modules = files.filter(({ text }) => !HAS_TESTS.test(text));
  const needed = importedBy<TextFile>(asFiles(hidden), modules);
  const named = importedNames({ path: "", text: statement });
  const isNamed = (name: string): boolean =>
    named.has(name) ||
    [`${name}.py`, `\`${name}\``, ` ${name} import`].some((it) => statement.includes(it));
  const roots = files.filter((file) => !needed.has(file) || isNamed(stemOf(file.path)));
  const given = importedBy<TextFile>([...asFiles(shown), ...roots], modules);
  return modules.filter((file) => !given.has(file));
}
