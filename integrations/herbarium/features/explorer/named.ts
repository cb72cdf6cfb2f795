import { dirname } from "node:path";
import { runShellCommands } from "../../../../src/catalogue/run-shell.ts";
import { createWatchdog } from "../../../../src/catalogue/watchdog.ts";
import { nameOf } from "../../../../src/pipeline/names.ts";
import { readPipeline } from "../../../../src/pipeline/read.ts";
import { type Outcome, runPipeline } from "../../../../src/pipeline/run.ts";
import { withSuggestions } from "../../../../src/pipeline/suggestions.ts";
import type { Pipeline } from "../../../../src/pipeline/types.ts";
import { HerbariumError } from "../../../../src/model/problem.ts";
import { hintText } from "../../../../src/python/hint-marker.ts";
import { derive } from "../../site/derive.ts";
import type { Site } from "../../site/types.ts";
import { segmentSlug } from "../../site/slug.ts";
import { findPipelines, type PipelineSource } from "./find-pipelines.ts";
import { indexOf } from "../../site/index/files.ts";
import { publicPipeline } from "./public-pipeline.ts";

/** A pipeline that has been run at build time. All of it may be published. */
export interface NamedPipeline {
  readonly slug: string;
  readonly title: string;
  readonly description: string;
  readonly pipeline: Pipeline;
  readonly outcome: Outcome;
}

/** One that cannot run gets a warning and no page. */
export const namedPipelines = derive((site): NamedPipeline[] => {
  const bySlug = new Map<string, NamedPipeline>();
  for (const source of findPipelines(site)) {
    try {
      const named = load(site, source);
      if (!named) continue;
      if (bySlug.has(named.slug)) throw nameClash(source);
      bySlug.set(named.slug, named);
    } catch (error) {
      if (!(error instanceof HerbariumError)) throw error;
      site.warn(error.problem);
    }
  }
  return [...bySlug.values()];
});

function load(site: Site, source: PipelineSource): NamedPipeline | undefined {
  const { file, name } = source;
  const text = source.read();
  if (text === undefined || asksToBeWithheld(text)) return undefined;
  const written = runShellCommands(readPipeline(file, text, site.warn), {
    file,
    base: dirname(site.directory),
    cwd: site.root,
    announce: () => undefined,
    refusal: site.options.allowShell ? undefined : "If you trust it, set the option `allowShell`.",
  });
  const options = { ...indexOf(site), file, watchdog: createWatchdog() };
  const { warnings } = runPipeline(withoutWithheld(written, site), options);
  for (const warning of withSuggestions(options.index, warnings)) site.warn(warning);

  const pipeline = publicPipeline(written, { ...options, warn: () => undefined });
  const heading = headingOf(site.mask(text));
  const title = source.title ?? heading.shift() ?? name.replace(/[_-]+/g, " ");
  const outcome = runPipeline(pipeline, { ...options, strategy: "teaching" });
  return { slug: segmentSlug(name), title, description: heading.join(" "), pipeline, outcome };
}

/** Any hint about publication counts, so that a misspelt one errs toward secrecy. */
function asksToBeWithheld(text: string): boolean {
  return (text.match(/#.*/g) ?? []).some((comment) => /pub/i.test(hintText(comment) ?? ""));
}

/** To name an unpublished program is no mistake, although the site knows nothing of it. */
function withoutWithheld(pipeline: Pipeline, { isWithheld }: Site): Pipeline {
  return pipeline.flatMap((command) => {
    if (typeof command.data === "string" || command.data.length === 0) return [command];
    const ranks = command.data.flatMap((criterion, rank) =>
      typeof criterion === "string" && isWithheld(nameOf(criterion) ?? criterion) ? [] : [rank],
    );
    const keep = <Item>(items: readonly Item[]): Item[] =>
      items.filter((_, rank) => ranks.includes(rank));
    const lines = command.lines && { ...command.lines, criteria: keep(command.lines.criteria) };
    return ranks.length > 0 ? [{ ...command, data: keep(command.data), lines }] : [];
  });
}

/** The comments above the opening bracket. */
function headingOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const end = lines.findIndex((line) => line !== "" && !line.startsWith("#"));
  const comments = lines.slice(0, end).filter((line) => !/^#!|coding[:=]/.test(line));
  return comments.map((line) => line.replace(/^#+\s*/, "")).filter(Boolean);
}

function nameClash({ file, name }: PipelineSource): HerbariumError {
  const message = `another pipeline is already named "${name}"`;
  return new HerbariumError({ file, message, hint: "Rename one of them." });
}
