import { taxonNamesOf } from "../../../src/catalogue/taxon-names.ts";
import { wordRule } from "../../../src/course/review/word-rule.ts";
import type { Rule } from "../../../src/model/exercise-rules.ts";
import { derive } from "../site/derive.ts";
import { strings } from "../site/runtime.ts";
import { relationWords } from "./pipeline-words.ts";

/** Tells a rule of an exercise in the site's language. For pages, not for the browser. */
export const ruleWords = derive((site) => {
  const words = {
    names: taxonNamesOf(site.tagSettings),
    title: (taxon: string) => site.describe(taxon).title,
    relation: (text: string) => `${strings.relations.which} ${relationWords(text)}`,
    language: site.language.tag,
  };
  return (rule: Rule): string => wordRule(rule, words);
});
