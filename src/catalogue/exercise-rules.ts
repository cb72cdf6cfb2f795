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
import { findSyllabus } from "../sources/text/find-syllabus.ts";
import { readText } from "../sources/text/read-text.ts";
import { taxonNamesOf } from "./taxon-names.ts";
import type { CatalogueOptions, Program, RuleFault, TagSettings } from "./types.ts";
import { createWatchdog } from "./watchdog.ts";

type Ruled = Omit<Program, "rules"> & { readonly rules: readonly StatedRules[] };

/** Rules as they were written, with the paths of the programs that they bind. */
interface Statement extends StatedRules {
  readonly programs: readonly string[];
  readonly isPrerequisite?: boolean;
}

/** The rules of each program, from its own files and from the syllabus. Faulty ones are left out. */
export function gatherRules(
  programs: readonly Ruled[],
  { directory, syllabus = findSyllabus(directory) }: CatalogueOptions,
  tagSettings: TagSettings,
): { withRules: (program: Ruled) => Program; ruleFaults: RuleFault[] } {
  const faults: RuleFault[] = [];
  const attempt: Attempt = (task, place, scope) => {
    try {
      return task();
    } catch (error) {
      if (!(error instanceof HerbariumError)) throw error;
      faults.push({ problem: { ...error.problem, ...place }, ...scope });
      return [];
    }
  };
  const statements: Statement[] = [
    ...programs.flatMap(({ path, rules }) =>
      rules.map((it) => ({
        ...it,
        programs: [path],
        isPrerequisite: mayBePrerequisite(it, programs),
      })),
    ),
    ...(syllabus === undefined ? [] : statementsOf(syllabus, programs, attempt)),
  ];

  const [names, watchdog] = [taxonNamesOf(tagSettings), createWatchdog()];
  const byPath = new Map<string, ExerciseRules>();
  for (const { kind, value, file, line, programs: bound, isPrerequisite = false } of statements) {
    const scope = { programs: bound, isPrerequisite };
    const rules = attempt(() => readRules(value, names, watchdog), { file, line }, scope);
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
  scope: Omit<RuleFault, "problem">,
) => readonly Item[];

/**
 * Courses also use `requires` in front matter for lessons, files or packages. Unless it holds
 * something shaped like a taxon, its failure to be a rule is no mistake of theirs.
 */
function mayBePrerequisite(
  { kind, value, isHint }: StatedRules,
  programs: readonly Ruled[],
): boolean {
  if (kind !== "requires" || isHint) return false;
  const isFile = (word: string): boolean =>
    /^[./]|\.\w+(#|$)|:\/\//.test(word) || programs.some(({ path }) => path.startsWith(word));
  const words = JSON.stringify(value).split(/[\s",[\]{}]+/);
  return words.every((word) => !/[\w*]\/[\w*(]/.test(word) || isFile(word));
}

function statementsOf(file: string, programs: readonly Ruled[], attempt: Attempt): Statement[] {
  const all = programs.map(({ path }) => path);
  const groups = attempt(() => groupsOf(file), {}, { programs: all });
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
      attempt(() => find(pattern), { file, line }, { programs: [] }),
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
  for (const fault of faults) {
    const key = formatProblem(fault.problem);
    byText.set(key, {
      ...fault,
      programs: [...(byText.get(key)?.programs ?? []), ...fault.programs],
    });
  }
  return [...byText.values()];
}
