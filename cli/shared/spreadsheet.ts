/** A file's name or a label may hold any text, even what a spreadsheet would run. */
export function spreadsheetCell(text: string): string {
  return text.replace(/[\t\r\n]+/g, " ").replace(/^\s*[=+@"-]/, "'$&");
}
