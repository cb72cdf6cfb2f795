/** The files of a repository that are no exercises, whatever stands around them. */
import { isPage } from "../../../model/file-kinds.ts";
import { isGeneratorName, isGraderName } from "../../lexicon/file-names.ts";
import { stemOf } from "../../text/files.ts";
import type { FileClaim } from "../claims.ts";
import type { Convention } from "../convention.ts";
import { CONVENTIONS } from "../index.ts";
import { looseFiles, type Candidate, type Guess } from "./guess.ts";

const REPOSITORY_PAGE =
  /^(licen[cs]e([._-](code|text|content|docs?|mit|cc.*))?|copying|contributing|code[_-]of[_-]conduct|changelog|contributors|maintainers|(pull_request|issue)_template)(\.[a-z]{2})?$/i;
/** In lower case, these may well name an exercise. */
const SHOUTED_PAGE =
  /^(LICEN[CS]E[._-].*|AGENTS|AUTHORS|CHANGES|CITATION|CONDUCT|NOTICE|SECURITY|SUPPORT)$/;
const TOP_IMPORT = /^(?:import|from)[ \t]+(\w+)/gm;
const RUNS_PROGRAMS = /\b(subprocess|importlib|runpy|os\.system)\b/;
const WRITES_FILES = /\bopen\(.*["'][wa]\+?["']|\.write_text\(/;

export const passOverTooling: Guess = (groups) =>
  looseFiles(groups).flatMap((file) => (file.role ? [] : (claimTooling(file) ?? [])));

export function claimTooling({ path, kind, text }: Candidate): FileClaim | undefined {
  const stem = stemOf(path);
  if (isPage(kind) && (REPOSITORY_PAGE.test(stem) || SHOUTED_PAGE.test(stem)))
    return { path, passedOver: "repository", evidence: "name", why: "its name says so" };
  if (kind !== "python") return undefined;

  const why = whyGrading(stem, text);
  if (why) return { path, passedOver: "tooling", evidence: "content", why };

  const imported = Array.from(text.matchAll(TOP_IMPORT), ([, name = ""]) => name);
  const isItsOwn = ({ scripts }: Convention): boolean | undefined =>
    scripts?.names?.test(stem) ||
    imported.some((name) => scripts?.libraries?.test(name)) ||
    scripts?.text?.test(text);
  const tool = CONVENTIONS.find(isItsOwn);
  return tool && { path, passedOver: "tooling", evidence: "tool", why: `it serves ${tool.name}` };
}

function whyGrading(name: string, text: string): string | undefined {
  if (isGraderName(name) && RUNS_PROGRAMS.test(text))
    return "it is named like a grader, and runs other programs";
  return isGeneratorName(name) && WRITES_FILES.test(text) ? "it writes test cases" : undefined;
}
