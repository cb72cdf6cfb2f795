import { type Cause, python2 } from "../refusal.ts";
import { isJuxtaposition, type Site, textAt } from "./site.ts";

export function explainPython2(site: Site): Cause | undefined {
  const text = textAt(site);
  const previous = textAt(site, -1);
  if (text === "<>") return python2('"<>"', 'Write "!=".');
  if (text === "`") return python2("a backtick", "Write repr(…), or use quotes for a string.");
  if (/^ur$/i.test(previous) && site.tokens[site.index]?.kind === "string") {
    return python2(`the string prefix "${previous}"`, 'Write r"…".');
  }
  return explainStatement(site);
}

/** `print` and `exec` were statements. */
function explainStatement({ tokens }: Site): Cause | undefined {
  const [name, next] = tokens.map(({ text }) => text);
  if (name !== "print" && name !== "exec") return undefined;
  if (next !== "[" && !isJuxtaposition({ tokens, index: 1 })) return undefined;
  return python2(`"${name}" without parentheses`, `Write ${name}(…).`);
}
