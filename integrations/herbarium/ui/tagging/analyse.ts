import { tagSubmission } from "../../../../src/course/review/tag-submission.ts";
import { createLabeller } from "../../../../src/labels/labeller.ts";
import type { Span, Tags } from "../../../../src/model/tags.ts";
import type { LabellerOptions } from "../../../../src/labels/types.ts";
import type { Problem } from "../../../../src/model/problem.ts";
import { unwatched } from "../../../../src/model/watchdog.ts";
import type { SyntaxFault } from "../../../../src/python/fault.ts";
import { createTaxonomy } from "../../../../src/taxonomy/classify.ts";
import { defaultTaxonomy } from "../../../../src/taxonomy/default.ts";
import { createDescriber } from "../../../../src/taxonomy/describe.ts";
import { toMapping } from "../../../../src/taxonomy/mapping.ts";
import { writtenSpans } from "../../site/spans.ts";
import { familyOf, familyRank } from "../../site/families.ts";
import type { PlaygroundFile } from "./format.ts";

export interface FoundTaxon {
  readonly name: string;
  readonly title: string;
  readonly hasPage: boolean;
  /** In lines of the program as written. */
  readonly spans: readonly Span[];
}

export interface Family {
  readonly name: string;
  readonly title: string;
  readonly taxa: readonly FoundTaxon[];
}

/** The concepts of a program, or why it has none. */
export interface Analysis {
  readonly fault: SyntaxFault | undefined;
  /** About its hints. */
  readonly warnings: readonly Problem[];
  readonly families: readonly Family[];
}

/** A `program` is read as the build reads it, and an `answer` as `herbarium review` does. */
export type Reading = "program" | "answer";

export type Analyse = (code: string, reading: Reading) => Analysis;

export function createAnalyser(
  tagSettings: PlaygroundFile,
  engines: Pick<LabellerOptions, "parser" | "sql">,
): Analyse {
  const labeller = createLabeller({ ...engines, features: tagSettings.features });
  const taxonomy = tagSettings.taxonomy
    ? createTaxonomy(tagSettings.taxonomy.map(toMapping), unwatched)
    : defaultTaxonomy();
  const describe = createDescriber({ translation: tagSettings.translation });
  const titles = new Map(tagSettings.titles);
  const titleOf = (taxon: string): string => titles.get(taxon) ?? describe(taxon).title;
  const pages = new Set(tagSettings.pages);

  function read(code: string, reading: Reading): Omit<Analysis, "families"> & { taxa: Tags } {
    if (reading === "answer")
      return { ...tagSubmission(code, { labeller, taxonomy }), warnings: [] };
    const { parsed, labels, lineMap, warnings } = labeller.label(code, tagSettings.cleanup, {
      mainGuard: "auto",
    });
    const taxa = Array.from(
      taxonomy.classify(labels),
      ([name, spans]) => [name, writtenSpans(spans, lineMap)] as const,
    );
    return { taxa: new Map(taxa), fault: parsed.fault, warnings };
  }

  return (code, reading) => {
    const { taxa: tags, fault, warnings } = read(code, reading);
    const found = Array.from(tags, ([name, spans]) => ({
      name,
      title: titleOf(name),
      hasPage: pages.has(name),
      spans,
    }));
    const families = [...new Set(found.map(({ name }) => familyOf(name)))]
      .sort((a, b) => familyRank(a) - familyRank(b))
      .map((name) => {
        const taxa = found.filter((taxon) => familyOf(taxon.name) === name);
        return { name, title: titleOf(name), taxa };
      });
    return { fault, warnings, families };
  };
}
