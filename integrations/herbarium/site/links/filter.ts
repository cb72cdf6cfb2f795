import { urls } from "../runtime.ts";
import { type Choice, encodeFilter, NO_FILTER } from "./filter-state.ts";

/** Opens the list of programs with some filters set. */
export function filterLink(...choices: Choice[]): string {
  return urls.catalogue() + encodeFilter({ ...NO_FILTER, choices });
}
