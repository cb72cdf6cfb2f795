import { programsFile } from "../explorer/index-files.ts";
import { getSite } from "../site/current.ts";

export async function GET(): Promise<Response> {
  return Response.json(programsFile(await getSite()));
}
