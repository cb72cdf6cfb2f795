/** How the comments that begin and end a region are written, whatever the tool. */
import type { Region } from "./convention.ts";

const SEPARATOR = String.raw`[\s_-]+`;

/** The region between `### BEGIN NAME` and `### END NAME`. In prose, they fill a line. */
export function markedRegion(name: string, hidden: Region["hidden"]): Region {
  const words = `(BEGIN|START|END)${SEPARATOR}${name.replaceAll(" ", SEPARATOR).replace(/s$/, "s?")}`;
  const inCode = new RegExp(String.raw`^\s*#[#=*\s-]*${words}\b`, "i");
  const inProse = new RegExp(String.raw`^[#=*<!\s-]*${words}(\s+NO PROMPT)?[#=*>\s-]*$`, "i");
  return {
    name,
    hidden,
    markers: [`### BEGIN ${name.toUpperCase()}`, `### END ${name.toUpperCase()}`],
    sideOf(text, isProse) {
      const side = (isProse ? inProse : inCode).exec(text)?.[1]?.toLowerCase();
      return side === undefined ? undefined : side === "end" ? "end" : "begin";
    },
  };
}

/** The spaces that a line starts with. */
export function marginOf(text: string): string {
  return text.slice(0, text.length - text.trimStart().length);
}
