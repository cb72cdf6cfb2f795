/** What any repository of Python may hold besides a course. */
import type { Convention } from "../convention.ts";

export const convention: Convention = {
  name: "the repository",
  folders: {
    fig: "tooling",
    figs: "tooling",
    vendor: "tooling",
    third_party: "tooling",
    "third-party": "tooling",
  },
  scripts: {
    names: /^(noxfile|fabfile|versioneer|manage|wsgi|asgi|\w*gunicorn\w*_config)$/i,
    libraries: /^(setuptools|distutils|nox|invoke)$/,
  },
};
