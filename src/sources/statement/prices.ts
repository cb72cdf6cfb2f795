/** Code, an escape, a displayed formula, or two dollars in one paragraph with what they enclose. */
const DOLLARS = /(`+)[^`]+\1|\\[^]|\$\$[^]*?\$\$|\$(?=((?:\\.|[^$\\\n]|\n(?!\n))+)\$(\d?))/g;
const TEX = /[\\^_{=]/;

/** Escapes the dollars that stand for money, so that they open no formula. */
export function escapePrices(markdown: string): string {
  let closing = -1;
  return markdown.replace(
    DOLLARS,
    (match, _, content: string | undefined, digit: string, index: number) => {
      if (content === undefined || index === closing) return match;
      if (isPrice(markdown.slice(Math.max(0, index - 3), index), content, digit)) return "\\$";
      closing = index + content.length + 1;
      return match;
    },
  );
}

/** Pandoc's rule is that a formula hugs its dollars. Notebooks also accept `$ x + 1 $`. */
function isPrice(before: string, content: string, digitAfter: string): boolean {
  const hasAmount = /\d\s?$/.test(before) || /^\s?\d/.test(content);
  if (digitAfter) return hasAmount || !TEX.test(content);
  if (TEX.test(content) && !content.includes("`")) return false;
  const followsUnit = /(\d\s?|\b[A-Z]{1,2})$/.test(before) && /^[\s.,;)]/.test(content);
  return (
    followsUnit ||
    /^\S.*\s$/s.test(content) ||
    (/^\s/.test(content) && /\p{L}{3,}\s/u.test(content))
  );
}
