import { faults } from "virtual:herbarium/faults";
import { toWords } from "../../../src/python/explanations/index.ts";
import type { SyntaxFault } from "../../../src/python/fault.ts";

/** The same fault, with its message and its hint in the language of the site. */
export function translateFault(fault: SyntaxFault): SyntaxFault {
  return fault.explanation ? { ...fault, ...toWords(fault.explanation, faults) } : fault;
}
