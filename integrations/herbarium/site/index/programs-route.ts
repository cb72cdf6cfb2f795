import { programsFile } from "./files.ts";
import { getSite } from "../current.ts";

export async function GET(): Promise<Response> {
  return Response.json(programsFile(await getSite()));
}
