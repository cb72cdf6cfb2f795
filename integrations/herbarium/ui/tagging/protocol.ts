import type { Analysis, Reading } from "./analyse.ts";

export interface Order {
  /** The URL of the site's tag settings, which the worker fetches once. */
  readonly tagSettings: string;
  readonly code: string;
  readonly reading: Reading;
}

export type Outcome =
  | { readonly kind: "analysis"; readonly analysis: Analysis }
  /** A teacher's feature or row failed on this program. */
  | { readonly kind: "failure"; readonly message: string }
  | { readonly kind: "runaway" }
  | { readonly kind: "unavailable" };

/** `started` comes once all is downloaded, so that a slow network is not taken for a runaway. */
export type Report = Outcome | { readonly kind: "started" };
