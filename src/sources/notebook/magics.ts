/** Cell magics whose body is still the author's Python. */
const PYTHON_CELL = /^(time|timeit|capture|prun|debug|python3?|tutor)$/;

/** `%magic`, `!shell`, `?help`, `help?`, or one of the first two as the value of an assignment. */
const MAGIC = /^\s*([%!?]|[\w.*]+\?{1,2}\s*$|[\w.,\s]+=\s*[%!])/;

/** What IPython runs without a `%` or a `!`, and cannot be Python. */
const BARE_COMMAND = /^(pip3?|conda) +(install|uninstall|list|show)\b/;

const PIECE = /\\.|\\$|"""|'''|["'#()[\]{}]/g;

interface Context {
  quote: string | undefined;
  depth: number;
  continues: boolean;
}

/**
 * The lines of a cell, with `undefined` for each that is IPython's and not Python's. An indented
 * one becomes `pass`, as it may be the whole body of a block.
 */
export function withoutMagics(lines: readonly string[]): (string | undefined)[] {
  const cellMagic = /^\s*%%(\w+)/.exec(lines.find((line) => line.trim() !== "") ?? "")?.[1];
  if (cellMagic !== undefined && !PYTHON_CELL.test(cellMagic)) return [];
  const context: Context = { quote: undefined, depth: 0, continues: false };
  let inMagic = false;

  return lines.map((line) => {
    const startsStatement = !context.quote && context.depth <= 0 && !context.continues;
    const isMagic = inMagic || (startsStatement && (MAGIC.test(line) || BARE_COMMAND.test(line)));
    if (!isMagic) {
      advance(context, line);
      return line;
    }
    const indent = inMagic ? "" : line.slice(0, line.search(/\S/));
    inMagic = line.endsWith("\\");
    return indent ? `${indent}pass` : undefined;
  });
}

/** Follows strings and brackets, inside which a line may well start with `%` or `!=`. */
function advance(context: Context, line: string): void {
  context.continues = false;
  for (const [piece] of line.matchAll(PIECE)) {
    if (piece === "\\") context.continues = true;
    else if (context.quote)
      context.quote = piece.startsWith(context.quote) ? undefined : context.quote;
    else if (piece === "#") break;
    else if (/^["']/.test(piece)) context.quote = piece;
    else if ("([{".includes(piece)) context.depth += 1;
    else if (")]}".includes(piece)) context.depth -= 1;
  }
  if (context.quote?.length === 1 && !context.continues) context.quote = undefined;
}
