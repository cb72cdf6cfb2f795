/** Accounts for the files that were not even read, and tells which of them look like statements. */
import { extensionOf, formatOf } from "../../model/file-kinds.ts";
import { groupBy } from "../../model/group-by.ts";
import { namesExercise, namesExerciseList } from "../lexicon/headings.ts";
import { asksForCode, mentionsExercises } from "../lexicon/statements.ts";
import { stemOf } from "../text/files.ts";

export interface UnreadKind {
  /** With its dot. It is empty for the files that have none. */
  readonly extension: string;
  readonly count: number;
  /** Those that seem to set exercises. Only the name tells for a format that cannot be read. */
  readonly statements: readonly string[];
}

const OFFICE = /^\.(pdf|docx?|odt|rtf|adoc|org|mdx|typ|ptx|xml|wiki)$/;
/** What opens a heading, a directive or an environment, and what closes it. */
const MARKUP = /^\s*(\.\. |\\(begin|\w*section\*?)\{|\\|<h\d[^>]*>)|(::|\}|<\/h\d>).*/g;
const MOST_OPENED = 300;
const LONGEST_HEADING = 120;

/** The commonest kinds first. */
export function surveyUnread(
  paths: readonly string[],
  peek: (path: string) => string | undefined,
): UnreadKind[] {
  const kinds = [...groupBy(paths, extensionOf)].map(([extension, all]) => {
    const likeliest = all.toSorted(
      (a, b) => Number(mentionsExercises(b)) - Number(mentionsExercises(a)),
    );
    const statements = formatOf(extension)
      ? likeliest.slice(0, MOST_OPENED).filter((path) => setsExercises(path, peek(path) ?? ""))
      : all.filter((path) => OFFICE.test(extension) && mentionsExercises(path));
    return { extension, count: all.length, statements };
  });
  return kinds.sort((a, b) => b.count - a.count);
}

function setsExercises(path: string, text: string): boolean {
  const marks = text
    .split("\n")
    .filter(({ length }) => length > 0 && length < LONGEST_HEADING)
    .filter((line) => {
      const words = line.replace(MARKUP, "");
      return namesExercise(words) || namesExerciseList(words);
    });
  if (formatOf(path) !== "text")
    return marks.length > 0 || (mentionsExercises(path) && asksForCode(text));
  // Most plain text is data, where a line may start like a mark: `Q1,2024`.
  const isMarked = marks.filter((line) => /\p{L} \d/u.test(line)).length > 1;
  return (isMarked || mentionsExercises(stemOf(path))) && asksForCode(text);
}
