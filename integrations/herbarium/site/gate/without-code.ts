import type { Program } from "../../../../src/catalogue/types.ts";

/** What may be shown of a program at the `statement` level. */
export function withoutCode(program: Program): Program {
  const { statement, fault } = program;
  return {
    ...program,
    publication: "statement",
    statement: mayHaveSwallowedCode(program) ? "" : statement,
    code: "",
    highlights: [],
    // The explanation of a fault may quote the code.
    fault: fault && { kind: fault.kind, line: fault.line, message: "" },
  };
}

/** A docstring that lacks its closing quotes runs on through the code, up to the next docstring. */
function mayHaveSwallowedCode({ kind, fault, code }: Program): boolean {
  const isUnpaired = (quotes: string): boolean => code.split(quotes).length % 2 === 0;
  return kind === "python" && fault !== undefined && ['"""', "'''"].some(isUnpaired);
}
