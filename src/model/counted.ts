/** "1 program", "2 programs": for messages, which are in English. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
