/** Cuts a copy of a terminal into the runs that it shows. */

/** As in `ada@box:~$`, `(venv) %` or `PS C:\work>`. */
const PROMPT = String.raw`(?:\(\S+\) |PS )?(?:\[.*\]|\S+@\S+ \S+ |\S*)[$%>]`;
const SCRIPT = String.raw`(?:(?:python[\d.]*|py) +|\.\/)(?!\S*test)\S+\.py\b`;
const RUN = new RegExp(String.raw`^\s*(${PROMPT})? *((?:(?:echo|cat) .*\| *)?${SCRIPT}.*)`);

export interface Run {
  readonly command?: string | undefined;
  readonly text: string;
}

/** Whether a line starts a script. */
export function isRunCommand(line: string): boolean {
  return RUN.test(line);
}

/** Each command that starts a script, with what follows it. A text without one is a single run. */
export function runsIn(text: string): Run[] {
  const lines = text.split("\n");
  if (!lines.some(isRunCommand)) return [{ text }];
  // A lone `>` may also be the program's own prompt.
  const prompts = lines.flatMap((line) => RUN.exec(line)?.[1] ?? []).filter((it) => it !== ">");
  const isCommand = (line: string): boolean =>
    isRunCommand(line) ||
    prompts.some((it) => line.startsWith(it) && /^\s*($|[a-z.])/.test(line.slice(it.length)));
  const starts = lines.flatMap((line, rank) => (isCommand(line) ? [rank] : []));
  return starts.flatMap((start, rank) => {
    const command = RUN.exec(lines[start] ?? "")?.[2];
    return command ? { command, text: lines.slice(start + 1, starts[rank + 1]).join("\n") } : [];
  });
}
