import { toHtml } from "hast-util-to-html";
import { h } from "hastscript";
import type { Program } from "../../../../src/catalogue/types.ts";
import { groupBy } from "../../../../src/model/group-by.ts";
import { derive, memoise } from "../../site/derive.ts";
import { entries } from "../../site/entries.ts";

/** `programLinks(site)(program)`: the HTML of its item in a list, rendered once for all its taxa. */
export const programLinks = derive((site) => {
  const byTitle = groupBy(site.programs, ({ title }) => title);
  return memoise((program: Program): string => {
    const { href, badge } = entries(site)(program);
    const hasNamesake = (byTitle.get(program.title) ?? []).length > 1;
    const remarks = [
      ...(hasNamesake ? [" ", h("small", program.path)] : []),
      ...(badge ? [" ", h("span.hb-badge", badge)] : []),
    ];
    return toHtml(h("li", h("a", { href }, program.title), remarks), { omitOptionalTags: true });
  });
});
