import { parseDocument } from "yaml";
import { fieldsOf, type Fields } from "./fields.ts";

const TOP_KEY = /^(?=[\w"'][^\n]*:)/m;

/** Reads YAML or JSON. A slip in one entry must not cancel another, which may hide something. */
export function fieldsOfYaml(text: string): Fields {
  const whole = parse(text);
  return fieldsOf(whole.isSound ? whole.data : text.split(TOP_KEY).map((it) => parse(it).data));
}

function parse(text: string): { data: unknown; isSound: boolean } {
  try {
    const spaced = text.replace(/[\t\u00a0]/g, " ");
    const document = parseDocument(spaced, { schema: "failsafe", logLevel: "silent", merge: true });
    return { data: document.toJS(), isSound: document.errors.length === 0 };
  } catch {
    // An alias names nothing, or multiplies beyond reason.
    return { data: undefined, isSound: false };
  }
}
