import type { Ending, Job, Notice } from "../../../../../../src/practice/types.ts";

/** Pyodide's large files. */
export interface Downloads {
  readonly wasm: Blob;
  readonly library: Blob;
}

/** What the first worker leaves with the page, so that the next one starts at once. */
export interface Assets extends Downloads {
  readonly snapshot: Blob;
}

export type Order =
  | { readonly kind: "assets"; readonly assets: Assets }
  | { readonly kind: "job"; readonly job: Job }
  /** `undefined` is the end of the input. */
  | { readonly kind: "answer"; readonly text: string | undefined };

/** From 0 to 1. */
export interface Loading {
  readonly kind: "loading";
  readonly fraction: number;
}

export type Report =
  | Loading
  | { readonly kind: "loaded"; readonly assets: Assets }
  | { readonly kind: "started" }
  | { readonly kind: "unavailable" }
  | Notice
  | Ending;
