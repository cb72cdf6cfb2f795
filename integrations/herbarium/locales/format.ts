/** One text for each plural category of the language. `{count}` chooses. */
export type Plural = { readonly other: string } & {
  readonly [Category in Intl.LDMLPluralRule]?: string | undefined;
};

export type Message = string | Plural;

export type Messages = Readonly<Record<string, Message>>;

/** The same keys, each a plain text or a plural as in English. */
type Area<English> = {
  readonly [Key in keyof English]: English[Key] extends string ? string : Plural;
};

/** Declares the English text of one area of the interface, which other languages may replace. */
export function defineStrings<English extends Messages>(
  english: English & Area<NoInfer<English>>,
): Area<English> {
  return english;
}

/** Fills the `{placeholders}` of a message. The result is text, never markup. */
export type Format = (
  message: Message,
  values?: Readonly<Record<string, string | number>>,
) => string;

export function createFormatter(lang: string): Format {
  // Building these takes milliseconds, which most pages of a browser never need to spend.
  let plurals: Intl.PluralRules | undefined;
  let numbers: Intl.NumberFormat | undefined;

  function choose(message: Message, count: unknown): string {
    if (typeof message === "string") return message;
    plurals ??= new Intl.PluralRules(lang);
    return message[plurals.select(Number(count))] ?? message.other;
  }

  return (message, values = {}) =>
    choose(message, values.count).replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = values[name] ?? placeholder;
      if (typeof value === "string") return value;
      numbers ??= new Intl.NumberFormat(lang);
      return numbers.format(value);
    });
}
