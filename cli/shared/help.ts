/** The end of a command's help, from what to type and what it does. */
export function examples(uses: Readonly<Record<string, string>>): string {
  const lines = Object.entries(uses).map(([command, effect]) => `  # ${effect}\n  ${command}`);
  return `\nExamples:\n${lines.join("\n\n")}`;
}
