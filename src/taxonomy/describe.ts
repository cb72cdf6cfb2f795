import type { Description } from "./types.ts";

interface DescriberOptions {
  readonly locale: "en" | "fr";
  readonly own?: ReadonlyMap<string, Description> | undefined;
}

export function createDescriber({ own }: DescriberOptions): (taxon: string) => Description {
  return (taxon) => own?.get(taxon) ?? { title: taxon, text: "" };
}
