import { searchFile } from "../search-file.ts";
import { getSite } from "../../../site/current.ts";

export async function GET(): Promise<Response> {
  return Response.json(searchFile(await getSite()));
}
