import { catalogue } from "./catalogue.ts";
import { common } from "./common.ts";
import { course } from "./course.ts";
import { exam } from "./exam.ts";
import { explorer } from "./explorer.ts";
import { faults } from "./faults.ts";
import { filters } from "./filters.ts";
import { home } from "./home.ts";
import { levels } from "./levels.ts";
import { playground } from "./playground.ts";
import { practice } from "./practice.ts";
import { program } from "./program.ts";
import { progress } from "./progress.ts";
import { relations } from "./relations.ts";
import { results } from "./results.ts";
import { search } from "./search.ts";
import { taxon } from "./taxon.ts";
import { taxonomy } from "./taxonomy.ts";

export const ENGLISH = {
  catalogue,
  common,
  course,
  exam,
  explorer,
  faults,
  filters,
  home,
  levels,
  playground,
  practice,
  program,
  progress,
  relations,
  results,
  search,
  taxon,
  taxonomy,
};

/** All interface text in one language, by area. */
export type Strings = Readonly<typeof ENGLISH>;
