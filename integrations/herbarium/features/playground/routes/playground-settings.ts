import { playgroundFile } from "../playground-file.ts";
import { getSite } from "../../../site/current.ts";

export async function GET(): Promise<Response> {
  return Response.json(playgroundFile(await getSite()));
}
