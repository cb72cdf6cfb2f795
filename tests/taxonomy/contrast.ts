import { expect, test } from "vitest";
import { features, taxaOf } from "./tagging.ts";

/** Some programs must feature a taxon, and others that resemble them must not. */
export function contrast(taxon: string, { yes = [], no = [] }: { yes?: string[]; no?: string[] }) {
  const has = (source: string): boolean => {
    const taxa = taxaOf(source);
    expect(features(taxa, "meta/ast"), source).toBe(false);
    return features(taxa, taxon);
  };
  test(taxon, () => {
    expect({ missed: yes.filter((it) => !has(it)), mistaken: no.filter(has) }).toEqual({
      missed: [],
      mistaken: [],
    });
  });
}
