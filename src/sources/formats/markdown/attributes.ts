/** What stands between braces in Pandoc, kramdown and MkDocs: `#id .class key="value"`. */
export interface Attributes {
  readonly id: string | undefined;
  /** In lower case. A bare word counts as a class. */
  readonly classes: readonly string[];
  readonly values: ReadonlyMap<string, string>;
}

const ATTRIBUTE = /([^\s{}=,:"'][^\s{}=,"']*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s{},]*)))?/g;

/** Also reads the attributes of an HTML tag, and what follows a fence. */
export function readAttributes(text: string): Attributes {
  let id: string | undefined;
  const classes: string[] = [];
  const values = new Map<string, string>();
  for (const [, name = "", double, single, bare] of text.matchAll(ATTRIBUTE)) {
    const value = double ?? single ?? bare;
    if (value !== undefined) values.set(name.toLowerCase(), value);
    else if (name.startsWith("#")) id = name.slice(1);
    else classes.push(name.replace(/^\./, "").toLowerCase());
  }
  return { id, classes, values };
}

/** The classes on a line of kramdown's, `{: .solution}`, which qualifies the block above it. */
export function kramdownClasses(text: string | undefined): readonly string[] | undefined {
  return text && /^\s*\{:[^{}]*\}\s*$/.test(text) ? readAttributes(text).classes : undefined;
}
