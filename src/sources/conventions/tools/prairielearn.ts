/** PrairieLearn. Students see the question alone: not its server, its tests or its other panels. */
import { posix } from "node:path";
import type { Element, ElementContent, Nodes } from "hast";
import { extensionOf } from "../../../model/file-kinds.ts";
import { MARKDOWN_SCRIPT } from "../../formats/pages/extensions.ts";
import type { FileClaim, Reason } from "../claims.ts";
import type { Convention, Course } from "../convention.ts";
import { claimBeside, claimExercise, findUnits, passOver } from "../manifests.ts";
import { readManifest, textAt, type Unit } from "../manifests.ts";

const [QUESTION, ANSWER, FOR_STUDENTS] = ["question.html", "tests/ans.py", "clientFilesQuestion"];
const EDITOR = /<pl-file-(?:editor|upload)\b([^<>]*)>/;
const SOURCE = /\bsource[-_]file[-_]name=["']([^"']+)/;
const FILE_NAME = /(?<![\w-])file[-_]names?=["'][^"']*?(\.\w+)/;
/** A section of Mustache is shown only if the server gives some data. */
const SECTION = /\{\{#\s*([\w.-]+)\s*\}\}[^]*?(?:\{\{\/\s*\1\s*\}\}|$)/g;
const VARIABLE = /\{\{+([!^/&]?)\s*([^{}]*?)\s*\}\}+/g;
/** The server fills this table, so the sentence that announces it would dangle. */
const ANNOUNCED_TABLE =
  /<p>[^<>]*:\s*<\/p>(?=\s*(<p>\s*)?<pl-external-grader-variables[^<>]*(\/>|>\s*<\/))/g;
/** What else its elements hold may tell an answer, so they are left out. */
const TRANSPARENT = /^pl-(question-panel|card|variable|hide-in-manual-grading)$/;
const CHOICES = /^pl-(multiple-choice|checkbox|dropdown|order-blocks|external-grader-variables)$/;

export const convention: Convention = {
  name: "PrairieLearn",
  claimFiles: (course) => [
    ...claimBeside(course, "infoCourse.json", {
      ...{ serverFilesCourse: "tooling", clientFilesCourse: "tooling", courseInstances: "tooling" },
      ...{ elements: "tooling", elementExtensions: "tooling" },
    }),
    ...findUnits(course, "info.json")
      .filter(({ names }) => names.includes(QUESTION))
      .flatMap((unit) => claimQuestion(unit, course)),
  ],
  expandTemplate: (html) => (/<pl-[a-z]|<markdown>/.test(html) ? expandTemplate(html) : undefined),
  replaceElement: (element) => (element.tagName.startsWith("pl-") ? replace(element) : undefined),
};

function claimQuestion(unit: Unit, course: Course): FileClaim[] {
  const info = readManifest(course, unit.manifest);
  const html = (course.read(unit.pathOf(QUESTION)) ?? "").replace(/<!--[^]*?(-->|$)/g, "");
  const editor = EDITOR.exec(html)?.[1] ?? "";
  const solution = course.read(unit.pathOf(ANSWER))?.trim() ? ANSWER : undefined;
  const objection = solution ? undefined : objectionTo(html, editor, course);
  if (objection) return passOver(unit, ...objection);

  const source = posix.normalize(SOURCE.exec(editor)?.[1] ?? ".");
  const isStarter = extensionOf(source) === ".py" && ![ANSWER, "server.py"].includes(source);
  const starter = isStarter ? course.read(unit.pathOf(source)) : undefined;
  return claimExercise(unit, {
    ...{ solution, statement: QUESTION, members: [] },
    title: textAt(info, "title"),
    starter: starter?.trim() ? starter : undefined,
    hidingOf(name) {
      if (name === solution) return "solution";
      return name === QUESTION || name.startsWith(`${FOR_STUDENTS}/`) ? undefined : "always";
    },
  });
}

/** Why a question that has no answer in Python is no exercise here, if it is none. */
function objectionTo(html: string, editor: string, course: Course): [Reason, string] | undefined {
  const extension = FILE_NAME.exec(editor)?.[1] ?? ".py";
  if (extension !== ".py" && extension !== ".ipynb")
    return ["other language", `its answer is a ${extension} file`];
  if (!editor && /\{\{+\s*[#^]?params\./.test(html))
    return ["site page", "it asks for no program, and its server draws its values"];
  // It serves every subject, so in a whole course a question has to speak of Python.
  const isOffTopic =
    !/python|\.py\b/i.test(html) && course.contents.get(".")?.has("infoCourse.json");
  return isOffTopic ? ["site page", "it does not speak of Python"] : undefined;
}

function expandTemplate(html: string): string {
  const blank = (text: string): string => text.replace(/[^\n]/g, "");
  const asCode = (_: string, tag: string, code: string): string =>
    `${tag}${code.replaceAll("<", "&lt;")}`;
  return html
    .replace(SECTION, blank)
    .replace(VARIABLE, (tag, sign: string, name: string) => {
      if (name === "options.client_files_question_url") return FOR_STUDENTS;
      return name.startsWith("params.") && /^&?$/.test(sign)
        ? `‹${name.split(".").at(-1)}›`
        : blank(tag);
    })
    .replace(ANNOUNCED_TABLE, blank)
    .replace(/(<pl-code\b[^<>]*(?<!\/)>)((?:(?!<\/?pl-)[^])*)/g, asCode)
    .replace(/<markdown>((?:(?!<\/?markdown>)[^])*)<\/markdown>/g, (_, text: string) =>
      // Its elements may also wrap Markdown, but a panel inside it must still be seen as one.
      text
        .split(/(<pl-([a-z-]+)[^<>]*>[^]*?(?:<\/pl-\2>|$))/)
        .map((part, rank) => [asMarkdown(part), part, ""][rank % 3])
        .join(""),
    );
}

const asMarkdown = (text: string): string => `<script type="${MARKDOWN_SCRIPT}">${text}</script>`;

function replace(element: Element): ElementContent[] {
  const { tagName, children, position } = element;
  const said = (name: string): string =>
    String(element.properties[name] ?? element.properties[name.replaceAll("-", "_")] ?? "");
  const make = (
    tag: string,
    properties: Element["properties"],
    content: ElementContent[],
  ): Element => ({
    ...{ type: "element", tagName: tag },
    ...{ properties, children: content, position },
  });
  const text = (value: string): ElementContent[] => [{ type: "text", value }];
  const file = `${FOR_STUDENTS}/${said("file-name")}`;

  // The server makes that file.
  if (said("type") === "dynamic") return [];
  if (tagName === "pl-code") {
    const className = [`language-${said("language")}`];
    return textOf(element).trim() ? [make("pre", { className }, children)] : [];
  }
  if (tagName === "pl-file-editor")
    return textOf(element).trim()
      ? [make("pre", { className: ["language-python"] }, children)]
      : [];
  if (tagName === "pl-figure") return [make("img", { src: file, alt: said("alt") }, [])];
  if (tagName === "pl-file-download")
    return [make("a", { href: file }, text(said("label") || said("file-name")))];
  if (tagName === "pl-hide-in-panel")
    return /^(true|t|1|yes|y)$/i.test(said("question")) ? [] : children;
  if (tagName.endsWith("-input")) return text(` ${said("label")} …… ${said("suffix")}`);
  if (tagName === "pl-variable")
    return [make("code", {}, text(said("name"))), ...text(": "), ...children];
  if (TRANSPARENT.test(tagName)) return [make("div", {}, children)];
  if (!CHOICES.test(tagName)) return [];
  // Authors write the right choice first, and blocks in their right order.
  const choices = children
    .filter((it) => it.type === "element")
    .filter((it) => it.tagName === "pl-answer" || it.tagName === "pl-variable")
    .sort((a, b) => textOf(a).trim().localeCompare(textOf(b).trim(), "en"));
  const items = choices.map((it) =>
    make("li", {}, it.tagName === "pl-answer" ? it.children : [it]),
  );
  return [make("ul", {}, items)];
}

function textOf(node: Nodes): string {
  if (node.type === "text") return node.value;
  return "children" in node ? node.children.map(textOf).join("") : "";
}
