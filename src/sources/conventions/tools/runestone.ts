/** The directives of Runestone's books, which are written in reStructuredText. */
import { STARTER } from "../../formats/blocks.ts";
import type { Box } from "../../formats/markdown/boxes.ts";
import { codePiece } from "../../formats/markdown/code.ts";
import { dedentAll, isBlank, type Line } from "../../formats/markdown/lines.ts";
import { enclose, type Piece } from "../../formats/markdown/pieces.ts";
import type { Directive } from "../../formats/pages/extensions.ts";
import type { Convention } from "../convention.ts";
import { claimBeside } from "../manifests.ts";

/** They need its server, or their text gives their answer away. A `timed` one is an exam. */
const UNSEEN =
  /^(qnum|disqus|poll|selectquestion|shortanswer|parsonsprob|hparsons|clickablearea|dragndrop|fillintheblank|showeval|timed|assignment|usageassignment|groupsub|spreadsheet|video|vimeo|quizly|khanex|webwork)$/;
const IDENTIFIER = /^[\w.-]*[\d_][\w.-]*$/;

export const convention: Convention = {
  name: "Runestone",
  scripts: { names: /^pavement$/, libraries: /^(runestone|paver)$/ },
  claimFiles: (course) =>
    claimBeside(course, "pavement.py", {
      build: "generated",
      published: "generated",
      pretext: "copy",
    }),
  readDirective,
};

function readDirective(directive: Directive): Piece[] | undefined {
  const { name, argument, options, body, line, read } = directive;
  if (UNSEEN.test(name)) return [];
  switch (name) {
    case "activecode":
    case "actex":
      return readEditor(directive);
    case "codelens":
      return [codePiece(line, body, "python")];
    case "datafile":
      return options.has("hide") || options.has("image") ? [] : [codePiece(line, body, "text")];
    case "mchoice":
      return enclose({ name: "callout" }, read(withChoices(directive)));
    case "youtube":
      return read([{ text: `https://youtu.be/${argument}`, line }]);
    case "reveal": {
      const isSwitchedOff = options.has("instructoronly");
      const title = options.get("showtitle");
      return enclose({ name: "details", title, isFolded: true, isSwitchedOff }, read(body));
    }
    case "question":
      return IDENTIFIER.test(argument) ? asExercise(argument, read(body)) : undefined;
    case "tabbed": {
      // Another extension of Sphinx has that name for a single tab.
      if (!body.some(({ text }) => /^\.\. +tab::/.test(text))) return undefined;
      const pieces = read(body);
      return pieces.some((it) => it.kind === "open" && isQuestionTab(it.box))
        ? asExercise(argument, pieces)
        : pieces;
    }
    default:
      return undefined;
  }
}

/** Its parts are the task, hidden code, the editor's code and hidden tests, all but one optional. */
function readEditor({ name, argument, options, body, line, read }: Directive): Piece[] {
  const markOf = (mark: RegExp): number => body.findIndex(({ text }) => mark.test(text.trim()));
  const [task, prefix, tests] = [markOf(/^~{4,}$/), markOf(/^\^{4,}$/), markOf(/^===[=!]=*$/)];
  const lines = body.slice(Math.max(task, prefix) + 1, tests > task ? tests : undefined);
  const code = dedentAll(lines.filter(({ text }) => text.trim() !== "^^^!"));
  const statement = body.slice(0, Math.max(0, task));
  const isExercise = !statement.every(isBlank);
  const piece = codePiece(line, code, options.get("language") ?? "python");
  const editor = code.every(isBlank) ? [] : [piece];
  if (isExercise)
    return asExercise(argument, [...read(dedentAll(statement)), ...editor.map(asStarter)]);
  return name === "actex" ? editor.map(asStarter) : editor;
}

const asStarter = (piece: Piece): Piece =>
  piece.kind === "code" ? { ...piece, tags: [...piece.tags, STARTER] } : piece;

const isQuestionTab = ({ name, title }: Box): boolean =>
  name === "tab" && /^question$/i.test(title ?? "");

/** A question, its tabs and its editor are one exercise, whose code is given unless it is an answer. */
function asExercise(label: string, content: readonly Piece[]): Piece[] {
  const pieces = content.map((piece): Piece => {
    if (piece.kind !== "open") return piece;
    const isPart = piece.box.name === "exercise" || isQuestionTab(piece.box);
    return isPart ? { ...piece, box: { name: "" } } : piece;
  });
  return enclose({ name: "exercise", label: label || undefined }, pieces);
}

/** The question and its choices. The feedback under each says whether it is right. */
function withChoices({ options, body, line }: Directive): Line[] {
  const choices = [...options].filter(([key]) => /^answer_[a-z]$/.test(key));
  if (choices.length > 0)
    return [
      ...body,
      ...["", ...choices.map(([, it]) => `- ${it}`)].map((text) => ({ text, line })),
    ];
  let isFeedback = false;
  return body.filter(({ text }) => {
    if (/^\S/.test(text)) isFeedback = false;
    isFeedback ||= /^\s+[-+*] /.test(text);
    return !isFeedback;
  });
}
