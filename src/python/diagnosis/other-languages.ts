/** Habits from C, Java, JavaScript, pseudocode or the interactive prompt. */
import type { Cause } from "../refusal.ts";
import { type Site, textAt } from "./site.ts";

const SIGNS = new Map([
  ["&&", "and"],
  ["||", "or"],
  ["===", "=="],
  ["!==", "!="],
  ["=<", "<="],
  ["=>", ">="],
]);

// prettier-ignore
const OPENING_WORDS = new Map([
  ["elseif", "elif"], ["elsif", "elif"], ["function", "def"], ["foreach", "for"],
  ["catch", "except"], ["throw", "raise"], ["switch", "match"], ["until", "while not"],
]);
const DECLARATIONS = new Set(["var", "let", "const", "int", "float", "double", "String", "char"]);
const CAPITALISED = /^(?:if|elif|else|for|while|def|class|return|import|from|try|except|with)$/i;

export function explainOtherLanguage(site: Site): Cause | undefined {
  return explainSign(site) ?? explainIncrement(site) ?? explainOpening(site);
}

function explainSign(site: Site): Cause | undefined {
  const sign = textAt(site) === "!" ? "!" : textAt(site, -1) + textAt(site);
  const meant = sign === "!" && site.tokens[site.index + 1] ? "not" : SIGNS.get(sign);
  return meant ? { message: `Python has no "${sign}"`, hint: `Write "${meant}".` } : undefined;
}

function explainIncrement(site: Site): Cause | undefined {
  const sign = textAt(site, -1);
  if ((sign !== "+" && sign !== "-") || textAt(site, -2) !== sign) return undefined;
  return { message: `Python has no "${sign}${sign}"`, hint: `Write "${sign}= 1".` };
}

function explainOpening({ tokens, index }: Site): Cause | undefined {
  const first = tokens[0]?.kind === "name" ? tokens[0].text : "";
  const meant = CAPITALISED.test(first) ? first.toLowerCase() : OPENING_WORDS.get(first);
  if (meant && (index === 1 || tokens.at(-1)?.text === ":")) {
    return { message: `"${first}" is not a keyword of Python`, hint: `Write "${meant}".` };
  }
  if (index === 1 && DECLARATIONS.has(first) && tokens[1]?.kind === "name") {
    return { message: "Python has no declarations", hint: `Remove "${first}".` };
  }
  return index === 0 ? explainMargin(tokens[0]?.text, tokens[1]?.text) : undefined;
}

function explainMargin(first = "", second = ""): Cause | undefined {
  if (first === "//" || first + second === "/*") {
    return { message: `"${first === "//" ? first : "/*"}" starts no comment`, hint: 'Write "#".' };
  }
  if (first + second !== ">>>") return undefined;
  return {
    message: '">>>" is the prompt of the interpreter',
    hint: "Keep the code only, without the prompts and the answers.",
  };
}
