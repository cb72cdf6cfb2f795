/** What a SQL query reads, as far as its text tells. */
interface QueryInputs {
  /** `t` and the `t_PREFIX` subtables that it names. */
  readonly tables: readonly string[];
  /** The subtables that it joins plainly: if one is empty, so is the result. */
  readonly required: readonly string[];
}

const COMMENT_OR_STRING = /--.*|\/\*[^]*?\*\/|'[^']*'/g;
const INNERMOST_BRACKETS = /\([^()]*\)/g;

export function inputsOf(query: string): QueryInputs {
  const code = query.replace(COMMENT_OR_STRING, " ");
  const tables = [...new Set(code.match(/\bt(?:_\w+)?\b/g))];
  const outer = withoutSubqueries(code);
  // A compound query, or an aggregate over no group, can give rows from an empty table.
  const mayFillIn = /\b(?:UNION|RIGHT|FULL)\b/i.test(outer) || aggregatesEverything(outer);
  const joined = outer.matchAll(/(?<!\b(?:LEFT|OUTER)\s+)\b(?:FROM|JOIN)\s+(t_\w+)/gi);
  return { tables, required: mayFillIn ? [] : [...joined].flatMap(([, table]) => table ?? []) };
}

function withoutSubqueries(code: string): string {
  const shorter = code.replace(INNERMOST_BRACKETS, " ");
  return shorter === code ? code : withoutSubqueries(shorter);
}

function aggregatesEverything(outer: string): boolean {
  const aggregates = /\b(?:count|min|max|sum|total|avg|\w*group_\w+|string_agg)\b/i.test(outer);
  return aggregates && !/\bGROUP\s+BY\b/i.test(outer);
}
