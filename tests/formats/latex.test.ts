import { describe, expect, test } from "vitest";
import { tagFiles } from "../catalogue/folder.ts";
import { lines, outline, read, shown } from "./read.ts";

const { raw } = String;
const sheet = (body: string, preamble = raw`\documentclass{article}`): string =>
  lines(preamble, raw`\begin{document}`, body, raw`\end{document}`);
const textOf = async (tex: string): Promise<string> => (await shown("a.tex", tex)).text;

describe("LaTeX", () => {
  test("gives sections, boxes, listings and includes, each at its line", async () => {
    const body = raw`\section{Tides} % of the bay
\begin{exercise}[High water]
Print \texttt{high\_water}.
\begin{enumerate}\item now \item later\end{enumerate}
\begin{lstlisting}[language=Python]
print("100%")
\end{lstlisting}
\end{exercise}
\inputminted[linenos]{python}{tides.py}
\input{more}`;
    expect(await outline("a.tex", sheet(body))).toEqual([
      "3 ## Tides",
      "5 [exercise High water] Print `high_water`.",
      "6 [exercise High water] 1. now\n2. later",
      '8 [exercise High water] <python> print("100%")',
      "11 include tides.py",
      "12 include more.tex",
    ]);
  });

  test.each([
    [raw`caf\'e Stra\ss e \"{o} 5\% a--b`, "café Straße ö 5% a–b"],
    [raw`\verb|a%{b| \lstinline{d[0]} \texttt{--x}`, "a%{b d[0] --x"],
    [raw`\unknown[x]{kept} \textcolor{red}{red}\label{a}\vspace*{1cm}`, "kept red"],
    [raw`\newcommand{\f}[2][g]{#1(#2)}\f{x} \f[h]{y}`, "g(x) h(y)"],
    [raw`\def\twice#1{#1#1}\twice{ab}`, "abab"],
    [raw`\newcommand{\py}[1]{\mintinline{python}{#1}}\py{len}`, "len"],
    [raw`\newenvironment{s}{\begin{itemize}}{\end{itemize}}\begin{s}\item a\end{s} b`, "a\nb"],
    [raw`\newcounter{n}\stepcounter{n}\stepcounter{n}No. \arabic{n}`, "No. 2"],
    [raw`\begin{tabular}{ll}a & b\\\hline 1 & 2\end{tabular}`, "a\nb\n1\n2"],
    ["a%\n  b", "ab"],
    [raw`\ifnumless{1}{2}{}{a} b`, "a b"],
  ])("%s", async (tex, text) => {
    expect(await textOf(sheet(tex))).toBe(text);
  });

  test("numbers all its sections if one has no title", async () => {
    const tex = sheet(raw`\section{Tides}\section{}`);
    expect(await outline("a.tex", tex)).toEqual(["3 ## 1. Tides", "3 ## 2"]);
  });

  test("typesets formulas with the document's own commands", async () => {
    const tex = raw`\newcommand{\R}{\mathbb{R}} $x \in \R$ \begin{align} a &= b \end{align}`;
    const { html } = await shown("a.tex", sheet(tex));
    expect(html.match(/<math/g)).toHaveLength(2);
    expect(html).not.toContain("katex-error");
  });

  test.each([
    "% SECRET",
    raw`\begin{comment} SECRET \end{comment}`,
    raw`\iffalse SECRET \ifx a \fi SECRET \fi`,
    raw`\iftrue \else SECRET \fi`,
    raw`\iffalse SECRET`,
    raw`\ifdefined\teacher SECRET \fi`,
    raw`\ifthenelse{\boolean{key}}{SECRET}{}`,
    raw`\newif\ifsolutions \ifsolutions SECRET \fi`,
    raw`\newcommand{\aside}[1]{}\aside{SECRET}`,
    raw`\excludecomment{remarks}\begin{remarks} SECRET \end{remarks}`,
    raw`\excludecomment{solution}\begin{solution} SECRET \end{solution}`,
    raw`\newenvironment{answer}{\comment}{\endcomment}\begin{answer} SECRET \end{answer}`,
    raw`\NewEnviron{answer}{\ifshow\BODY\fi}\begin{answer} SECRET \end{answer}`,
    raw`\newcommand{\solution}[1]{\ifshow #1\fi}\solution{SECRET}`,
    raw`\newcommand{\reveal}[1]{\ifshow #1\fi}\reveal{SECRET}`,
    raw`\begin{instructor} SECRET \end{instructor}`,
    raw`\fillin[SECRET][2cm]`,
    raw`\end{document} SECRET`,
  ])("never shows %s", async (tex) => {
    expect(await textOf(sheet(`Seen.\n\n${tex}\n`))).toBe("Seen.");
  });

  test.each([
    [raw`\documentclass{article}`, true],
    [raw`\documentclass{exam}`, false],
    [raw`\documentclass[answers]{exam}`, true],
    [raw`\documentclass{exam}\printanswers`, true],
    [lines(raw`\documentclass{exam}`, raw`%\printanswers`), false],
    [raw`\documentclass{article}\usepackage[noanswer]{exercise}`, false],
    [raw`\documentclass{article}\input{settings}`, false],
  ])("under %s, a solution is shown: %s", async (preamble, isShown) => {
    const text = await textOf(sheet(raw`Ask. \begin{solution}Told.\end{solution}`, preamble));
    expect(text.includes("Told")).toBe(isShown);
  });

  test("takes the concepts of an exam's question from its hidden solution", async () => {
    const body = raw`\begin{questions}
\titledquestion{Rungs}[2] Write a program that prints each rung.
\begin{solution}[3cm]
\begin{verbatim}
for rung in range(9):
    print(rung)
\end{verbatim}
\end{solution}
\question Write a program that greets.
\end{questions}`;
    const files = { "exam.tex": sheet(body, raw`\documentclass{exam}`) };
    const { programs } = await tagFiles(files, { formats: ["latex"] });
    expect(Object.keys(programs)).toEqual(["exam.tex#exercise-2", "exam.tex#rungs"]);
    expect(programs["exam.tex#rungs"].taxa.has("flow/loop/for/arithmetic")).toBe(true);
  });

  test("says where an environment is never closed", async () => {
    const { warnings } = await read("a.tex", sheet("\n\\begin{exercise} Add."));
    expect(warnings).toMatchObject([{ line: 4, message: raw`\begin{exercise} is never closed` }]);
  });

  test("loses only the file whose macro never ends", async () => {
    const files = { "a.tex": sheet(raw`\def\a{\a\a}\a`), "b.py": "print(1)\n" };
    const { paths, warnings } = await tagFiles(files, { formats: ["latex"] });
    expect(paths).toEqual(["b.py"]);
    expect(warnings).toEqual([expect.stringContaining("a.tex: its markup nests too deeply")]);
  });
});
