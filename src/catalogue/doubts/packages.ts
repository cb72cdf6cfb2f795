import { counted } from "../../model/counted.ts";
import { installedLock } from "../pyodide-lock.ts";
import type { Catalogue } from "../types.ts";
import type { Doubt } from "./doubt.ts";

const THIRD_PARTY = /^import\/third_party\/([^/.]+)/;
const MOST_NAMED = 4;

/** For a site that has an editor, and no packages. */
export function unusedPackages({ programs }: Catalogue): Doubt[] {
  const needs = programs
    .map(({ taxa }) => [...taxa.keys()].flatMap((taxon) => THIRD_PARTY.exec(taxon)?.[1] ?? []))
    // The runner stands in for pytest.
    .map((modules) => modules.filter((it) => it !== "pytest"))
    .filter((it) => it.length > 0 && it.every((module) => installedLock().packageOf(module)));
  if (needs.length === 0) return [];
  const modules = [...new Set(needs.flat())];
  const named = modules.slice(0, MOST_NAMED).join(", ") + (modules.length > MOST_NAMED ? "…" : "");
  return [
    {
      message: `${counted(needs.length, "exercise")} cannot run in the page, for want of ${named}`,
      hint: "To download these packages and publish them with the site, set:\npackages: true",
    },
  ];
}
