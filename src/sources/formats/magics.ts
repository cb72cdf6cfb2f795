/** `%magic`, `!shell`, `?help`, `help?`, or one of the first two as the value of an assignment. */
const MAGIC = /^\s*([%!?]|[\w.*]+\?{1,2}\s*(#.*)?$|[\w.,\s]+=\s*[%!])/;

/** A magic that only measures the statement after it. Only `%time` also gives its value. */
const MEASURED =
  /^(\s*)(?:([\w., ]+= *)%time|(?:[\w., ]+= *)?%(?:time|timeit|prun|memit))\s+(?:-[nrp]\s*\d+\s+|-\w+\s+)*(\S.*)/;

/** The commands that IPython also runs without their `%` or `!`. */
const COMMANDS =
  "cat cd conda cp env history less load load_ext ls man matplotlib mkdir more mv pip pip3 pwd " +
  "pylab reset rm rmdir run time timeit who whos";

/** Such a name, then what no Python expression goes on with. */
const AUTOMAGIC = new RegExp(
  String.raw`^(${COMMANDS.replaceAll(" ", "|")}) +(?!(and|or|if|in|is|not)\b)([\w~"'$]|\.[./]|\.$|[-/*]+[a-z.])`,
);

/** Alone in a cell, these are no variables. */
const LONE_COMMAND = /^\s*(ls|pwd|whos?)\s*$/;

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
  if (LONE_COMMAND.test(lines.join("\n"))) return lines.map(() => undefined);
  const context: Context = { quote: undefined, depth: 0, continues: false };
  let inMagic = false;

  return lines.map((written) => {
    const startsStatement = !context.quote && context.depth <= 0 && !context.continues;
    const line = startsStatement && !inMagic ? written.replace(MEASURED, "$1$2$3") : written;
    const isMagic = inMagic || (startsStatement && (MAGIC.test(line) || AUTOMAGIC.test(line)));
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
