import type { Problem } from "../problems/problem.ts";
import { clean } from "../python/clean.ts";
import type { SyntaxFault } from "../python/fault.ts";
import type { Cleanup } from "../python/types.ts";
import { invertLineMap } from "./cleaned-lines.ts";
import { runDerivations } from "./derivations/index.ts";
import { deriveBuiltInLabels, deriveOwnLabels } from "./derive.ts";
import { deletesNothing, readHints, type Hint } from "./hints.ts";
import { listImports } from "./import-requests.ts";
import type { ProgramInHand, Stage } from "./program.ts";
import { refineLabels } from "./refinements/index.ts";
import { runMatchers } from "./run-matchers.ts";
import { listSites } from "./sites.ts";
import { createStore, labelsOf, splitName } from "./store.ts";
import { timed } from "./timed.ts";
import type { Labeller, LabellerOptions, Labelling } from "./types.ts";
import { addVariety } from "./derivations/variety.ts";

/** Throws a `HerbariumError` if one of a teacher's queries is faulty. */
export function createLabeller(options: LabellerOptions): Labeller {
  const { parser, onTiming } = options;
  const parse = timed("(parsing)", (text: string) => parser.parse(text), onTiming);
  const addBaseLabels = timed("(base labels)", runMatchers, onTiming);
  const derivations: Stage[] = [
    timed("(derivations)", runDerivations, onTiming),
    deriveBuiltInLabels(options),
    addVariety,
    refineLabels,
    deriveOwnLabels(options),
  ];

  function label(text: string, cleanup: Cleanup): Labelling {
    const parsed = parse(text);
    const { source, module, lineMap } = clean(parsed, cleanup);
    const lines = invertLineMap(lineMap);
    const warnings: Problem[] = [];
    const hints = readHints(parsed.comments, lines, (problem) => warnings.push(problem));
    const sites = listSites(module, lines.atOrBefore);
    const store = createStore(hints.filter(({ action }) => action === "delete"));
    const program = { text, lines, sites, store };

    if (parsed.fault || module.body.length === 0) addFailure(parsed.fault, program);
    if (module.body.length === 0) addHinted(hints, program);
    else {
      addBaseLabels(program);
      addHinted(hints, program);
      for (const derive of derivations) derive(program);
      warnings.push(...store.deletions.map(deletesNothing));
    }
    const labels = labelsOf(store);
    return { parsed, source, lineMap, labels, imports: listImports(sites), warnings };
  }

  return { label };
}

function addFailure(fault: SyntaxFault | undefined, { store, sites, lines }: ProgramInHand): void {
  if (fault) store.add("ast_construction", fault.kind, 1, lines.count, sites.root);
  else store.add("ast_construction", "EmptyProgramError", 0, 0, sites.root);
}

function addHinted(hints: readonly Hint[], { store, sites }: ProgramInHand): void {
  for (const { action, tag, span } of hints) {
    if (action === "add") store.add(...splitName(tag), ...span, sites.root);
  }
}
