/** What a line of a comment, or of a docstring, is when it is no part of a statement. */
import { anyOf, hasWord, matcher, startsWithWord, WORD_END, type Matcher } from "./matcher.ts";

const isHeaderLine = matcher(
  () =>
    String.raw`^@?${anyOf("credit", "header")}[^\p{L}\p{N}]*([:：]|\b${anyOf("afterHeader")}\b|\(c\)|$)`,
);
const isAttribution = startsWithWord("attribution");

/** "Author: Ada", "Created on Monday", "Based on…" */
export const isCredit: Matcher = (line) => isHeaderLine(line) || isAttribution(line);

/** The same in running text, where it takes a colon or a copyright. */
export const opensWithCredit = matcher(
  () => String.raw`^\W*(${anyOf("credit")}\s*:|${anyOf("licence")}${WORD_END})|^©`,
);

const hasLicenceWords = hasWord("licence");
export const opensLicence: Matcher = (text) => hasLicenceWords(text) || /SPDX-|©/i.test(text);
export const mentionsLicence = hasWord("licenceTerms");

const opensRemark = startsWithWord("remark");
const mentionsBorrowing = hasWord("borrowing");
export const isRemark: Matcher = (line) => opensRemark(line) || mentionsBorrowing(line);

/** What a starter says in place of a statement: "Write your code here". */
export const isPlaceholder = hasWord("placeholder");

/** Whether any comment of some code says that work is left to do. */
export const asksForWork = matcher(() => String.raw`#.*\b${anyOf("unfinished")}\b`);

const isTitleLabel = matcher(() => `^${anyOf("title")} *$`);

/** A line without the "Title:" that may open it. */
export function withoutTitleLabel(line: string): string {
  return line.replace(/^([^:：]*)[:：] */, (whole, label: string) =>
    isTitleLabel(label) ? "" : whole,
  );
}
