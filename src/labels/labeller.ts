import type { Problem } from "../model/problem.ts";
import { clean } from "../python/clean.ts";
import type { SyntaxFault } from "../python/fault.ts";
import type { Cleanup } from "../python/types.ts";
import { invertLineMap } from "./cleaned-lines.ts";
import { runDerivations } from "./derivations/index.ts";
import { deriveBuiltInLabels, deriveOwnLabels } from "./derive.ts";
import { createExamples } from "./examples.ts";
import { deletesNothing, readHints, type Hint } from "./hints.ts";
import { listImports } from "./import-requests.ts";
import { provideExamples } from "./inference/infer.ts";
import type { ProgramInHand, Stage } from "./program.ts";
import { refineLabels } from "./refinements/index.ts";
import { runMatchers } from "./run-matchers.ts";
import { listContexts } from "./node-contexts.ts";
import { createStore, labelsOf, splitName } from "./store.ts";
import { timed } from "./timed.ts";
import type { Labeller, LabellerOptions, Labelling, Reading } from "./types.ts";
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

  function label(text: string, cleanup: Cleanup, reading: Reading = {}): Labelling {
    const parsed = parse(text);
    const { source, module, lineMap } = clean(parsed, cleanup, reading.mainGuard);
    const lines = invertLineMap(lineMap);
    const warnings: Problem[] = [];
    const comments = reading.ignoreHints ? [] : parsed.comments;
    const hints = readHints(comments, lines, (problem) => warnings.push(problem));
    const contexts = listContexts(module, lines.atOrBefore);
    const texts = reading.examples ?? [];
    provideExamples(contexts.root, createExamples({ parsed, module, texts }, parser));
    const store = createStore(hints.filter(({ action }) => action === "delete"));
    const program = { text, lines, contexts, store };

    if (parsed.fault || module.body.length === 0) addFailure(parsed.fault, program);
    if (module.body.length === 0) addHinted(hints, program);
    else {
      addBaseLabels(program);
      addHinted(hints, program);
      for (const derive of derivations) derive(program);
      warnings.push(...store.deletions.map(deletesNothing));
    }
    const labels = labelsOf(store);
    return { parsed, source, lineMap, labels, imports: listImports(contexts), warnings };
  }

  return { label };
}

function addFailure(
  fault: SyntaxFault | undefined,
  { store, contexts, lines }: ProgramInHand,
): void {
  if (fault) store.add("ast_construction", fault.kind, 1, lines.count, contexts.root);
  else store.add("ast_construction", "EmptyProgramError", 0, 0, contexts.root);
}

function addHinted(hints: readonly Hint[], { store, contexts }: ProgramInHand): void {
  for (const { action, tag, span } of hints) {
    if (action === "add") store.add(...splitName(tag), ...span, contexts.root);
  }
}
