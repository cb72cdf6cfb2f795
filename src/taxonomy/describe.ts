import { builtInDescription, inWords } from "./built-in-description.ts";
import type { Translation, Undescribed } from "./entries.ts";
import { parentOf } from "./tree.ts";
import type { Description } from "./types.ts";

interface DescriberOptions {
  readonly translation?: Translation;
  /** A teacher's descriptions, which prevail field by field. */
  readonly own?: ReadonlyMap<string, Description> | undefined;
}

/** In English. */
export const UNDESCRIBED: Undescribed = {
  root: "A family of concepts that is particular to this collection.",
  child: "A particular case of “{parent}”.",
};

/** Every taxon gets a description: one that nobody has described is told by its name and its parent. */
export function createDescriber({
  translation,
  own,
}: DescriberOptions): (taxon: string) => Description {
  const builtIn = (taxon: string): Description | undefined => {
    // Paroxython's table makes names such as `flow/exception/catch/`.
    return builtInDescription(taxon.replace(/\/$/, ""), translation);
  };
  const titleOf = (taxon: string): string => {
    const lastPart = taxon.split("/").findLast(Boolean) ?? taxon;
    return own?.get(taxon)?.title || builtIn(taxon)?.title || inWords(lastPart);
  };
  const placeOf = (taxon: string): string => {
    const parent = parentOf(taxon);
    const { root, child } = translation?.undescribed ?? UNDESCRIBED;
    return parent ? child.replace("{parent}", () => titleOf(parent)) : root;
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
