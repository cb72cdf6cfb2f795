import type { APIContext } from "astro";
import type { Program } from "../../../../../src/catalogue/types.ts";
import { getSite } from "../../../site/current.ts";
import { programSlug } from "../../../site/slug.ts";
import { exerciseFile, tasks } from "../exercise-file.ts";

interface Props {
  readonly program: Program;
}

export async function getStaticPaths(): Promise<{ params: { slug: string }; props: Props }[]> {
  const site = await getSite();
  return site.programs
    .filter((program) => tasks(site)(program).lacks.length === 0)
    .map((program) => ({ params: { slug: programSlug(program.path) }, props: { program } }));
}

export async function GET({ props }: APIContext<Props>): Promise<Response> {
  return Response.json(exerciseFile(await getSite(), props.program));
}
