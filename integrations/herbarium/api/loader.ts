/** `astro-herbarium/loader`: the published exercises, as a collection of Astro's content layer. */
import type { Loader, LoaderContext } from "astro/loaders";
import { z } from "astro/zod";
import { messageOf } from "../../../src/model/problem.ts";
import { LEVELS } from "../../../src/taxonomy/levels.ts";
import { getSite } from "../site/current.ts";
import { programSlug } from "../site/slug.ts";
import type { Site } from "../site/types.ts";
import { dataOf } from "./exercise-data.ts";
import type { ExerciseData } from "./types.ts";

export type { ExerciseData, Level } from "./types.ts";

/** The type is stated, since Astro 5 and 6 have different versions of Zod. */
const schema: z.ZodType<ExerciseData> = z.object({
  path: z.string(),
  url: z.string(),
  title: z.string(),
  summary: z.string(),
  code: z.string().optional(),
  starter: z.string().optional(),
  sloc: z.number(),
  taxa: z.array(z.string()),
  level: z.enum(LEVELS).optional(),
  keyConcepts: z.array(z.string()),
});

/** Loads what `herbarium()` publishes, under its options. `render` gives an exercise's statement. */
export function herbariumLoader(): Pick<Loader, "name" | "load"> & { schema: typeof schema } {
  return { name: "astro-herbarium", schema, load };
}

async function load(context: LoaderContext): Promise<void> {
  const { store, watcher, logger } = context;
  let stored: Site | undefined;

  async function update(site: Site): Promise<void> {
    if (site === stored) return;
    stored = site;
    const entries = await Promise.all(
      site.programs.map(async (program) => {
        const id = programSlug(program.path);
        const { html, text } = site.statement(program);
        const data = await context.parseData({ id, data: { ...dataOf(site, program) } });
        return {
          id,
          data,
          body: text,
          rendered: { html },
          digest: context.generateDigest({ data, html }),
        };
      }),
    );
    if (site !== stored) return;
    // The store outlives a run, and may hold an exercise that has since been held back.
    const ids = new Set(entries.map(({ id }) => id));
    for (const id of store.keys()) if (!ids.has(id)) store.delete(id);
    for (const entry of entries) store.set(entry);
  }

  // The integration hears of the same edit, and gives a new site only if that concerns it. It also
  // reports why a site cannot be loaded.
  watcher?.on("all", () => {
    getSite()
      .then(update, () => undefined)
      .catch((error: unknown) => logger.error(messageOf(error)));
  });
  await update(await getSite());
}
