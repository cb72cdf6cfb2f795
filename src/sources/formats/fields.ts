/** Settings and metadata, whatever their syntax, as one flat table that tools can be asked about. */

/** By dotted key, such as `execute.echo`. A list gives several values, and so may a repeated key. */
export type Fields = Readonly<Record<string, readonly string[]>>;

/** A file of settings, or the metadata of a document. */
export interface Settings {
  /** From the content folder. It starts with `..` if the file lies above it. */
  readonly path: string;
  /** If it does, the path from its own folder to the content folder. */
  readonly home?: string | undefined;
  readonly fields: Fields;
}

/** The value of a field that only running its file would give. */
export const COMPUTED = "(computed)";

/** Nobody nests deeper, and an alias of YAML can nest for ever. */
const DEEPEST = 12;

/** Items of a list share its key. An empty mapping or a blank gives a key with no value. */
export function fieldsOf(data: unknown): Fields {
  const fields = new Map<string, string[]>();
  function add(key: string, value: unknown, depth: number): void {
    const values = fields.get(key) ?? [];
    if (key) fields.set(key, values);
    if (depth > DEEPEST || value === null || value === undefined) return;
    if (Array.isArray(value)) for (const item of value) add(key, item, depth + 1);
    else if (typeof value === "object")
      for (const [name, inner] of Object.entries(value))
        add(key ? `${key}.${name}` : name, inner, depth + 1);
    else values.push(typeof value === "string" ? value : JSON.stringify(value));
  }
  add("", data, 0);
  return Object.fromEntries(fields);
}

/** The values of all the keys that match, in the order of the files. */
export function valuesOf(settings: readonly Settings[], key: RegExp): string[] {
  return settings.flatMap(({ fields }) =>
    Object.entries(fields).flatMap(([name, values]) => (key.test(name) ? values : [])),
  );
}

/** A boolean as YAML, Python, JSON or R spells it. */
export function truthOf(value = ""): boolean | undefined {
  const word = value.replace(/\s+#.*/, "").trim();
  if (/^(t|y|true|yes|on|1)$/i.test(word)) return true;
  return /^(f|n|false|no|off|0)$/i.test(word) ? false : undefined;
}
