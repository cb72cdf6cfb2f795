import { builtInDescription, inWords } from "./built-in-description.ts";
import type { Locale } from "./entries.ts";
import { parentOf } from "./tree.ts";
import type { Description } from "./types.ts";

interface DescriberOptions {
  readonly locale: Locale;
  /** A teacher's descriptions, which prevail field by field. */
  readonly own?: ReadonlyMap<string, Description> | undefined;
}

const UNDESCRIBED = {
  en: {
    root: "A family of concepts that is particular to this collection.",
    child: (parent: string) => `A particular case of “${parent}”.`,
  },
  fr: {
    root: "Une famille de notions propre à cette collection.",
    child: (parent: string) => `Un cas particulier de «\u00a0${parent}\u00a0».`,
  },
};

/** Every taxon gets a description: one that nobody has described is told by its name and its parent. */
export function createDescriber({ locale, own }: DescriberOptions): (taxon: string) => Description {
  const builtIn = (taxon: string): Description | undefined => {
    // Paroxython's table makes names such as `flow/exception/catch/`.
    return builtInDescription(taxon.replace(/\/$/, ""), locale);
  };
  const titleOf = (taxon: string): string => {
    const lastPart = taxon.split("/").findLast(Boolean) ?? taxon;
    return own?.get(taxon)?.title || builtIn(taxon)?.title || inWords(lastPart);
  };
  const placeOf = (taxon: string): string => {
    const parent = parentOf(taxon);
    return parent ? UNDESCRIBED[locale].child(titleOf(parent)) : UNDESCRIBED[locale].root;
  };

  return (taxon) => {
    const [mine, given] = [own?.get(taxon), builtIn(taxon)];
    return {
      title: titleOf(taxon),
      text: mine?.text || given?.text || placeOf(taxon),
      example: mine?.example ?? given?.example,
    };
  };
}
