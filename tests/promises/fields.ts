/** Every field of a JSON value, with its type: `.steps[].cost: number`. A null tells no type. */
export function fieldsOf(value: unknown, at = ""): string[] {
  if (value === null) return [at];
  if (typeof value !== "object") return [at, `${at}: ${typeof value}`];
  const inner = Array.isArray(value)
    ? [`${at}: array`, ...value.flatMap((item) => fieldsOf(item, `${at}[]`))]
    : Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${at}.${key}`));
  return [...new Set([at, ...inner])];
}

/** The recorded fields that a value lacks, or has with another type. */
export function lostFields(recorded: string[], value: unknown): string[] {
  const fields = new Set(fieldsOf(value));
  return recorded.filter((field) => !fields.has(field));
}
