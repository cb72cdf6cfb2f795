import type { Convention } from "../convention.ts";

export const convention: Convention = {
  name: "Jupyter",
  scripts: {
    names: /(jupyter|ipython)\w*_config$/i,
    libraries: /^(nbformat|nbconvert|nbclient|jupytext|jupyter_\w+|traitlets)$/,
    text: /^(c = get_config\(\)|(import|from)[ \t]+notebook\.\w)/m,
  },
  // Raw cells are meant for other tools.
  claimParts: (parts) =>
    parts.filter(({ kind }) => kind === "raw cell").map((part) => ({ part, hidden: "always" })),
};
