/** What Python finds out about a program, for the page to put into words. */

/** A variable, an attribute or an item that stands in the line of an exception. */
export interface LineValue {
  /** As it is written. */
  readonly name: string;
  readonly text: string;
  readonly type: string;
  /** That of a string or a collection. */
  readonly length?: number | undefined;
}

/** A mistake that most beginners make. Some raise an exception, and others only spoil a result. */
export interface Mistake {
  readonly kind:
    | "inputArithmetic"
    | "builtinReassigned"
    | "assignsNone"
    | "floatInRange"
    | "missingF"
    | "moduleNeedsComputer"
    | "moduleMisspelt";
  /** The variable, the expression or the module. */
  readonly name: string;
  /** Where the mistake is made, which may be well before it shows. */
  readonly line: number;
  /** The method that gives `None`, or the module that may have been meant. */
  readonly other?: string | undefined;
}

/** A file that a run has made or changed. */
export interface WrittenFile {
  /** From the folder of the program. */
  readonly path: string;
  readonly bytes: number;
  /** Absent if it is no text. Only the start of a long one. */
  readonly text?: string | undefined;
  readonly isWhole: boolean;
}
