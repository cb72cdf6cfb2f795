/** Indentation is always made of spaces, so that lines which look aligned are. */
import { pythonLanguage } from "@codemirror/lang-python";
import { type ChangeSpec, ChangeSet, countColumn, EditorState, Text } from "@codemirror/state";

export const INDENT = "    ";

/** The same code, with each tab of its indentation as wide as the editor shows it. */
export function withSpaces(code: string): string {
  const doc = Text.of(code.split(/\r\n?|\n/));
  return ChangeSet.of(replacements(doc.toString()), doc.length).apply(doc).toString();
}

/** Does the same to what is pasted, dropped or typed. */
export const spacesOnly = EditorState.transactionFilter.of((transaction) => {
  let hasTab = false;
  transaction.changes.iterChanges((...[, , , , inserted]) => {
    hasTab ||= inserted.toString().includes("\t");
  });
  if (!hasTab) return transaction;
  return [transaction, { changes: replacements(transaction.newDoc.toString()), sequential: true }];
});

/** Within a string, a tab is data. */
function replacements(code: string): ChangeSpec[] {
  const found = [...code.matchAll(/^ *\t[ \t]*/gm)];
  const tree = found.length > 0 ? pythonLanguage.parser.parse(code) : undefined;
  return found
    .filter(({ index }) => !tree?.resolveInner(index).name.endsWith("String"))
    .map(({ 0: blanks, index }) => ({
      from: index,
      to: index + blanks.length,
      insert: " ".repeat(countColumn(blanks, INDENT.length)),
    }));
}
