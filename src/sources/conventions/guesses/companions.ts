/** Files of one name, in two formats. */
import { isPage } from "../../../model/file-kinds.ts";
import { groupBy } from "../../../model/group-by.ts";
import { hasTitle } from "../../formats/front-matter-block.ts";
import { hasExerciseComments, standsForNotebook } from "../../formats/script/signs.ts";
import { nameKey, stemOf } from "../../text/files.ts";
import type { FileClaim } from "../claims.ts";
import { isAccessory, looseFiles, type Candidate, type Guess } from "./guess.ts";

/** `area.md` is the statement of `area.py`, and an export of `area.ipynb` only a copy. */
export const joinCompanions: Guess = (groups) => {
  const files = looseFiles(groups).filter((file) => !isAccessory(file));
  return [...groupBy(files, ({ path }) => nameKey(path)).values()].flatMap((namesakes) =>
    namesakes.flatMap((file) => {
      const others = namesakes.filter((other) => other !== file);
      return others.length > 0 ? (asCopy(file, others) ?? asStatement(file, others) ?? []) : [];
    }),
  );
};

const isNotebook = ({ kind }: Candidate): boolean => kind === "notebook";

function asCopy({ path, text }: Candidate, others: readonly Candidate[]): FileClaim | undefined {
  const notebook = standsForNotebook(text) ? others.find(isNotebook) : undefined;
  const why = "it is the text of the notebook of its name";
  return notebook && { path, role: "copy", belongsWith: notebook.path, evidence: "name", why };
}

/** A notebook has a text of its own, so it takes none that has a title. */
function asStatement(page: Candidate, others: readonly Candidate[]): FileClaim | undefined {
  const { path, kind, text } = page;
  if (!isPage(kind)) return undefined;
  const scripts = others.filter(
    (other) => other.kind === "python" && !hasExerciseComments(other.text),
  );
  const owner =
    scripts.find((script) => stemOf(script.path) === stemOf(path)) ??
    scripts[0] ??
    (hasTitle(text) ? undefined : others.find(isNotebook));
  const why = `it has the name of ${owner?.path}`;
  return owner && { path, role: "statement", belongsWith: owner.path, evidence: "name", why };
}
