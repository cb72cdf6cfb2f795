import type { Program } from "../../../src/catalogue/types.ts";
import { derive } from "./derive.ts";

/** By path, the exercise that each starter or test belongs to. They have no page of their own. */
export const redirects = derive(({ programs, documents }): Map<string, Program> => {
  const pages = [...programs, ...documents];
  const owners = new Map(pages.flatMap((it) => it.aliases.map((alias) => [alias, it] as const)));
  for (const { path } of pages) owners.delete(path);
  return owners;
});
