import { toHtml } from "hast-util-to-html";
import { h } from "hastscript";
import type { Program } from "../../../../src/catalogue/types.ts";
import { lineage } from "../../../../src/taxonomy/tree.ts";
import { memoise } from "../../site/derive.ts";
import { joinSlugs, pageSlug, taxonSlug } from "../../site/slug.ts";
import type { Site } from "../../site/types.ts";
import { batchId, pagesOf } from "./pages.ts";

/**
 * By route, the HTML that leads from the former page of each batch to where that batch now stands.
 * As pages of Astro's, these would be a quarter of all, and would enter a site's own sitemap.
 */
export function formerPages(site: Site): Map<string, string> {
  const lang = site.options.lang ?? site.language.tag;
  const redirects = new Map<string, string>();
  for (const [name, programs] of programsByTaxon(site)) {
    for (const { items: batches, number, count } of pagesOf({ programs })) {
      for (const batch of batches.filter((it) => it.number > count)) {
        const route = joinSlugs("taxa", taxonSlug(name), pageSlug(batch.number));
        const href = `${site.urls.taxon(name, number)}#${batchId(batch)}`;
        redirects.set(route, redirectTo(href, name, lang));
      }
    }
  }
  return redirects;
}

/** In no order, which is enough to count pages and far quicker than `taxaByName`. */
function programsByTaxon({ programs }: Site): Map<string, Program[]> {
  const found = new Map<string, Program[]>();
  const lineageOf = memoise(lineage);
  for (const program of programs) {
    for (const name of [...program.taxa.keys()].flatMap(lineageOf)) {
      const holders = found.get(name) ?? [];
      if (holders.at(-1) !== program) holders.push(program);
      found.set(name, holders);
    }
  }
  return found;
}

function redirectTo(href: string, title: string, lang: string): string {
  const head = h("head", [
    h("meta", { charset: "utf-8" }),
    h("meta", { httpEquiv: "refresh", content: `0;url=${href}` }),
    h("meta", { name: "robots", content: "noindex" }),
    h("title", title),
  ]);
  return toHtml([
    { type: "doctype" },
    h("html", { lang }, head, h("body", h("a", { href }, title))),
  ]);
}
