import { HerbariumError } from "../../src/model/problem.ts";

/** Where a site is published, as Astro takes it. */
export interface Address {
  /** The origin alone. */
  readonly site: string | undefined;
  /** With a slash at each end. */
  readonly base: string;
}

const SEGMENT = /^(?!\.+$)[\w.~-]+$/;

/** The address bar's `https://ada.github.io/course/` is enough: its path is the default base. */
export function readAddress(site: string | undefined, base: string | undefined): Address {
  const url = site ? readUrl(site) : undefined;
  return { site: url?.origin, base: readBase(base ?? url?.pathname ?? "") };
}

function readUrl(site: string): URL {
  if (/^https?:\/\//i.test(site) && URL.canParse(site)) return new URL(site);
  throw new HerbariumError({
    message: `the site "${site}" is not a web address`,
    hint: "Write it in full, as in https://ada.github.io/course/.",
  });
}

function readBase(base: string): string {
  const segments = base.split("/").filter(Boolean);
  if (segments.every((it) => SEGMENT.test(it))) return ["", ...segments, ""].join("/");
  throw new HerbariumError({
    message: `the base "${base}" is not a plain path`,
    hint: "Give what follows the host, such as /course/, in letters, digits and - _ . ~ alone.",
  });
}
