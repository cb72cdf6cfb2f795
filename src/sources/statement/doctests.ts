const FENCE = /^ {0,3}(`{3,}|~{3,})/;
const PROMPT = /^ {0,3}>>>( |$)/;

/** Fences each interactive session of a docstring, which Markdown would read as nested quotes. */
export function fenceDoctests(markdown: string): string {
  if (!markdown.includes(">>>")) return markdown;
  const ownFence = "`".repeat(longestBacktickRun(markdown) + 3);
  const output: string[] = [];
  let openFence: string | undefined;

  for (const line of markdown.split("\n")) {
    const fence = FENCE.exec(line)?.[1];
    if (openFence === ownFence) {
      if (line.trim() === "") {
        output.push(ownFence);
        openFence = undefined;
      }
    } else if (openFence !== undefined) {
      if (fence?.startsWith(openFence)) openFence = undefined;
    } else if (PROMPT.test(line)) {
      output.push(`${ownFence}pycon`);
      openFence = ownFence;
    } else {
      openFence = fence;
    }
    output.push(line);
  }
  return output.join("\n");
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
