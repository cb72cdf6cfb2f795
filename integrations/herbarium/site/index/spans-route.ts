import { spansFile } from "./files.ts";
import { getSite } from "../current.ts";

export async function GET(): Promise<Response> {
  return Response.json(spansFile(await getSite()));
}
