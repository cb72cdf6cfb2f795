import { getSite } from "../../../site/current.ts";
import { catalogueFile } from "../catalogue-file.ts";

export async function GET(): Promise<Response> {
  return Response.json(catalogueFile(await getSite()));
}
