import { catalogue } from "./catalogue.ts";
import { common } from "./common.ts";
import { explorer } from "./explorer.ts";
import { home } from "./home.ts";
import { program } from "./program.ts";
import { relations } from "./relations.ts";
import { results } from "./results.ts";
import { taxon } from "./taxon.ts";
import { taxonomy } from "./taxonomy.ts";

export const AREAS = {
  catalogue,
  common,
  explorer,
  home,
  program,
  relations,
  results,
  taxon,
  taxonomy,
};

/** All interface text in one language, by area. */
export type Strings = { readonly [Name in keyof typeof AREAS]: (typeof AREAS)[Name]["en"] };
