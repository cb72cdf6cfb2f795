import { toString } from "mdast-util-to-string";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { expect, test } from "vitest";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const DOCS = readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" });
const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...DOCS.filter((it) => it.endsWith(".md")).map((it) => join("docs", it)),
];

const parser = unified().use(remarkParse).use(remarkGfm);
const outlines = new Map<string, { anchors: string[]; links: string[] }>();

/** The relative links of a page, and its anchors as GitHub makes them. */
function outlineOf(file: string) {
  const known = outlines.get(file);
  if (known) return known;
  const outline = { anchors: [] as string[], links: [] as string[] };
  visit(parser.parse(readFileSync(file, "utf8")), (node) => {
    if ("url" in node && !/^[a-z]+:/.test(node.url)) outline.links.push(node.url);
    if (node.type !== "heading") return;
    const slug = toString(node)
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    let anchor = slug;
    for (let count = 1; outline.anchors.includes(anchor); count++) anchor = `${slug}-${count}`;
    outline.anchors.push(anchor);
  });
  outlines.set(file, outline);
  return outline;
}

test.each(PAGES)("every relative link and anchor of %s resolves", (page) => {
  const file = join(ROOT, page);
  const broken = outlineOf(file).links.filter((link) => {
    const [path, anchor] = link.split("#").map(decodeURIComponent);
    const target = path ? join(dirname(file), path) : file;
    if (!existsSync(target)) return true;
    return (
      anchor !== undefined && target.endsWith(".md") && !outlineOf(target).anchors.includes(anchor)
    );
  });
  expect(broken).toEqual([]);
});
