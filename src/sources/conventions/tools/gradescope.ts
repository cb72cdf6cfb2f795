/** Gradescope, whose tests are those of unittest with the decorators of `gradescope_utils`. */
import { valuesOf } from "../../formats/fields.ts";
import type { Definition } from "../../formats/script/structure.ts";
import type { LineClaim } from "../claims.ts";
import type { Context, Convention, Passage } from "../convention.ts";
import { claimDefinitions } from "../markers.ts";

const VISIBILITY = /^@[\w.]*visibility\s*\(/;
/** The other values show a test after a date, which a site cannot wait for, or never. */
const VISIBLE = /\(\s*(\w+\s*=\s*)?["']visible["']\s*,?\s*\)/;
/** It keeps from students what a test asserts. */
const HIDES_ERRORS = /^@[\w.]*hide_errors\b/;

export const convention: Convention = {
  name: "Gradescope",
  folders: { autograder: "tooling" },
  scripts: { text: /^[^#\n]*\bJSONTestRunner\(/m },
  // The script that runs the tests gives the visibility of those that state none.
  settings: { files: /^run_?tests?\.py$/, keys: /^visibility$/, reachScripts: true },
  markerSign: /@[\w.]*(visibility|hide_errors)/,
  claimLines,
};

function claimLines(passages: readonly Passage[], { settings, parts }: Context): LineClaim[] {
  const isHiddenByDefault = (valuesOf(settings, /./).at(-1) ?? "visible") !== "visible";
  const isHidden = ({ keyword, name, decorators }: Definition): boolean => {
    if (decorators.some((it) => HIDES_ERRORS.test(it))) return true;
    const said = decorators.filter((it) => VISIBILITY.test(it));
    if (said.length > 0) return !said.every((it) => VISIBLE.test(it));
    return isHiddenByDefault && parts.length === 0 && keyword === "def" && name.startsWith("test");
  };
  const isMarked = ({ lines }: Passage): boolean => lines.some(({ text }) => /^\s*@/.test(text));
  return claimDefinitions(isHiddenByDefault ? passages : passages.filter(isMarked), isHidden);
}
