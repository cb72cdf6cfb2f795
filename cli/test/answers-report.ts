import { counted } from "../../src/model/counted.ts";
import type { Case } from "../../src/practice/types.ts";
import type { Tried } from "../../src/practice/verdict.ts";
import type { JudgedAnswer } from "./answers.ts";
import { caseLines, MISHAPS } from "./case-lines.ts";
import type { Report } from "./report.ts";

export function answersReport(judged: readonly JudgedAnswer[]): Report {
  const answers = judged.map(({ file, verdict }) => ({
    file,
    status: verdict.status,
    details: detailsOf(verdict).join("\n"),
  }));
  return {
    hasFailure: answers.some(({ status }) => status === "failed"),
    json: { answers },
    lines: answers.flatMap(({ file, status, details }) => [
      `${file}: ${status}`,
      ...details.split("\n").map((line) => `  ${line}`),
    ]),
  };
}

function detailsOf(verdict: JudgedAnswer["verdict"]): string[] {
  if ("breaches" in verdict) return verdict.breaches.map((it) => `It ${it}.`);
  if ("mishap" in verdict) return [MISHAPS[verdict.mishap]];
  if ("lacks" in verdict) return [`It needs ${verdict.lacks.join(", ")}.`];
  switch (verdict.status) {
    case "passed":
      return [triedLine(verdict.tried)];
    case "failed":
      return firstOf(verdict.failures);
    case "unsure":
      return [...firstOf(verdict.differences), ...notRunLines(verdict.notRun)];
    case "unsupported":
      return notRunLines(verdict.notRun);
    case "unchecked":
      return ["Nothing that is published can check it."];
  }
}

function triedLine({ tests, examples, inputs, outputs }: Tried): string {
  const counts = { test: tests, example: examples, input: inputs, "whole run": outputs };
  const tried = Object.entries(counts).flatMap(([noun, count]) =>
    count ? counted(count, noun) : [],
  );
  return `Right on ${tried.join(", ")}.`;
}

function firstOf([first]: readonly Case[]): string[] {
  return first ? caseLines(first, "answer") : [];
}

function notRunLines(notRun: readonly Case[]): string[] {
  const causes = new Set(notRun.map(({ error }) => error?.lacks ?? error?.message));
  return notRun.length > 0
    ? [`${counted(notRun.length, "check")} could not run: ${[...causes].join(", ")}.`]
    : [];
}
