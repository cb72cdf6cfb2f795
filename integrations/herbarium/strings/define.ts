import type { Message, Plural } from "./format.ts";

export type Messages = Readonly<Record<string, Message>>;

/** The same keys, each a plain text or a plural as in English. */
type Translation<English> = {
  readonly [Key in keyof English]: English[Key] extends string ? string : Plural;
};

export interface Area<English> {
  readonly en: Translation<English>;
  readonly fr: Translation<English>;
}

/** Declares the text of one area of the interface. The compiler checks that French has it all. */
export function defineStrings<English extends Messages>(area: {
  readonly en: English & Translation<NoInfer<English>>;
  readonly fr: Translation<NoInfer<English>>;
}): Area<English> {
  return area;
}
