import { valuesOf } from "../../formats/fields.ts";
import type { PartClaim } from "../claims.ts";
import type { Convention } from "../convention.ts";

export const convention: Convention = {
  name: "Jupyter",
  scripts: {
    names: /(jupyter|ipython)\w*_config$/i,
    libraries: /^(nbformat|nbconvert|nbclient|jupytext|jupyter_\w+|traitlets)$/,
    text: /^(c = get_config\(\)|(import|from)[ \t]+notebook\.\w)/m,
  },
  // Any tool that exports notebooks with nbconvert can be told which tags to remove.
  settings: { files: /^(jupyter|nb)\w*_config\.(py|json)$/, keys: /\.remove_\w+_tags$/ },
  claimParts(parts, { settings }) {
    const tagsFor = (key: RegExp): string[] =>
      valuesOf(settings, key).map((tag) => tag.toLowerCase().replaceAll("_", "-"));
    const [forCode, forOutput] = [tagsFor(/(cell|input)_tags$/), tagsFor(/outputs?_tags$/)];
    return parts.flatMap((part): PartClaim[] => {
      const { kind, tags, metadata = "" } = part;
      // Raw cells are meant for other tools.
      const isRemoved = kind === "raw cell" || metadata.includes('"nbsphinx":"hidden"');
      if (isRemoved || tags.some((tag) => forCode.includes(tag)))
        return [{ part, hidden: "always" }];
      return tags.some((tag) => forOutput.includes(tag)) ? [{ part, hidesOutput: true }] : [];
    });
  },
};
