import { createFinder } from "../course/patterns.ts";
import { readRules } from "../course/review/read-rules.ts";
import { readSyllabus } from "../course/syllabus/read.ts";
import type { RuleGroup } from "../course/syllabus/types.ts";
import {
  NO_RULES,
  type ExerciseRules,
  type Rule,
  type StatedRules,
} from "../model/exercise-rules.ts";
import { formatProblem, HerbariumError, type Problem } from "../model/problem.ts";
import { indexPrograms } from "../pipeline/index-programs.ts";
import { findSyllabus } from "../sources/find-syllabus.ts";
import { readText } from "../sources/read-text.ts";
import { taxonNamesOf } from "./taxon-names.ts";
import type { CatalogueOptions, Program, RuleFault, Rules } from "./types.ts";
import { createWatchdog } from "./watchdog.ts";

type Ruled = Omit<Program, "rules"> & { readonly rules: readonly StatedRules[] };

/** Rules as they were written, with the paths of the programs that they bind. */
interface Statement extends StatedRules {
  readonly programs: readonly string[];
}

/** The rules of each program, from its own files and from the syllabus. Faulty ones are left out. */
export function gatherRules(
  programs: readonly Ruled[],
  { directory, syllabus = findSyllabus(directory) }: CatalogueOptions,
  tagging: Rules,
): { withRules: (program: Ruled) => Program; ruleFaults: RuleFault[] } {
  const faults: RuleFault[] = [];
  const attempt: Attempt = (task, place, bound) => {
    try {
      return task();
    } catch (error) {
      if (!(error instanceof HerbariumError)) throw error;
      faults.push({ problem: { ...error.problem, ...place }, programs: bound });
      return [];
    }
  };
  const statements = [
    ...programs.flatMap(({ path, rules }) => rules.map((it) => ({ ...it, programs: [path] }))),
    ...(syllabus === undefined ? [] : statementsOf(syllabus, programs, attempt)),
  ];

  const [names, watchdog] = [taxonNamesOf(tagging), createWatchdog()];
  const byPath = new Map<string, ExerciseRules>();
  for (const { kind, value, file, line, programs: bound } of statements) {
    const rules = attempt(() => readRules(value, names, watchdog), { file, line }, bound);
    for (const path of bound) {
      const known = byPath.get(path) ?? NO_RULES;
      byPath.set(path, { ...known, [kind]: distinct([...known[kind], ...rules]) });
    }
  }
  const withRules = (program: Ruled): Program => ({
    ...program,
    rules: byPath.get(program.path) ?? NO_RULES,
  });
  return { withRules, ruleFaults: merged(faults) };
}

/** Runs a task. If it fails, that is a fault at some place, for some programs. */
type Attempt = <Item>(
  task: () => readonly Item[],
  place: Pick<Problem, "file" | "line">,
  programs: readonly string[],
) => readonly Item[];

function statementsOf(file: string, programs: readonly Ruled[], attempt: Attempt): Statement[] {
  const all = programs.map(({ path }) => path);
  const groups = attempt(() => groupsOf(file), {}, all);
  if (groups.length === 0) return [];
  const finder = createFinder(indexPrograms(programs).index, createWatchdog());
  const find = (pattern: string): string[] => {
    const found = finder.programs(pattern).map(({ path }) => path);
    if (found.length > 0) return found;
    const message = `no program matches "${pattern}", so its rules bind nothing`;
    throw new HerbariumError({ message, hint: finder.suggest("program", pattern) });
  };
  return groups.flatMap((group) => {
    const bound = group.programs.flatMap(({ pattern, line }) =>
      attempt(() => find(pattern), { file, line }, []),
    );
    return group.stated.map((stated) => ({ ...stated, file, programs: bound }));
  });
}

/** The mistakes of a syllabus that has no rules are for its other readers to report. */
function groupsOf(file: string): readonly RuleGroup[] {
  const text = readText(file);
  return /requires|forbids/.test(text) ? readSyllabus(file, text).rules : [];
}

function distinct(rules: readonly Rule[]): Rule[] {
  return [...new Map(rules.map((rule) => [JSON.stringify(rule), rule])).values()];
}

/** The sections of a document share its front matter, and so its faults. */
function merged(faults: readonly RuleFault[]): RuleFault[] {
  const byText = new Map<string, RuleFault>();
  for (const { problem, programs } of faults) {
    const key = formatProblem(problem);
    byText.set(key, { problem, programs: [...(byText.get(key)?.programs ?? []), ...programs] });
  }
  return [...byText.values()];
}
