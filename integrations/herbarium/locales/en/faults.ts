import { ENGLISH_WORDING } from "../../../../src/python/explanations/index.ts";

/** The command line prints these too, so their English lives with the parser. */
export const faults = ENGLISH_WORDING;
