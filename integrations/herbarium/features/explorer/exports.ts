import { linkPath, plainText, codeCell } from "../../../../src/pipeline/report/markdown-text.ts";

/** One result, as a file shows it. */
export interface ExportRow {
  readonly path: string;
  readonly title: string;
  readonly url: string;
  readonly cost: number | undefined;
  readonly sloc: number;
  readonly taxa: readonly string[];
}

interface MarkdownExport {
  readonly title: string;
  readonly pipeline: string;
  readonly columns: readonly string[];
  readonly groups: readonly { readonly heading: string; readonly rows: readonly ExportRow[] }[];
}

/** The pipeline, then one table for each cost range. */
export function toMarkdown({ title, pipeline, columns, groups }: MarkdownExport): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const cellsOf = ({ path, title, url, cost, taxa }: ExportRow): string[] => [
    `[${plainText(title)}](${linkPath(url)}) ${codeCell(path)}`,
    String(cost ?? ""),
    taxa.map(codeCell).join(", "),
  ];
  const tables = groups.flatMap(({ heading, rows }) => {
    const head = [columns.map(plainText), columns.map(() => "---")];
    return [`## ${plainText(heading)}`, [...head, ...rows.map(cellsOf)].map(line).join("\n")];
  });
  // An indented block has no fence that a comment of the pipeline could close.
  const code = pipeline.trimEnd().replace(/^/gm, "    ");
  return `${[`# ${plainText(title)}`, code, ...tables].join("\n\n")}\n`;
}

/** RFC 4180, with the byte-order mark by which Excel recognises UTF-8. */
export function toCsv(rows: readonly ExportRow[]): string {
  const records = rows.map(({ path, title, url, cost, sloc, taxa }) =>
    [csvText(path), csvText(title), cost ?? "", sloc, csvText(taxa.join(" ")), csvText(url)].join(),
  );
  return `\uFEFF${["program,title,cost,sloc,new,url", ...records].join("\r\n")}\r\n`;
}

/** A spreadsheet takes for a formula any text that starts like one, unless a quote comes first. */
function csvText(text: string): string {
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(text) ? `'${text}` : text;
  return `"${inert.replaceAll('"', '""')}"`;
}
