import { stringify } from "yaml";

export const SETTINGS_FILE = "herbarium.yaml";
const WORKFLOW_FILE = ".github/workflows/herbarium.yml";

interface Course {
  readonly title: string;
  /** The folder of programs, from the root of the repository. */
  readonly content: string;
  /** Of Herbarium. */
  readonly version: string;
}

/** The files that make a repository publish its programs, by path. */
export function scaffold(course: Course): Map<string, string> {
  return new Map([
    [SETTINGS_FILE, settings(course)],
    [WORKFLOW_FILE, WORKFLOW],
    ["package.json", manifest(course)],
    [".gitignore", "node_modules/\n/dist/\n"],
  ]);
}

function settings({ title, content }: Course): string {
  return `# Read by \`herbarium dev\` and \`herbarium build\`. Paths start from this file's folder.

${stringify({ title, content })}
# description: Exercises for the first year.
# locale: fr # en or fr
# foldSolutions: true # code shows only after a click
# strict: true # a warning stops the publication

# A public repository shows its files to anyone, whatever the site holds back.
# publish:
#   never: [exams] # nothing of these programs is in the site
#   statement: [homework] # their statements are, but not their code
`;
}

function manifest({ version }: Course): string {
  const scripts = { start: "herbarium dev", build: "herbarium build" };
  const dependencies = { "astro-herbarium": `^${version}` };
  return `${JSON.stringify({ private: true, scripts, dependencies }, undefined, 2)}\n`;
}

const WORKFLOW = `# Publishes the catalogue at each push to the default branch.
# Once, on GitHub: Settings > Pages > Source > GitHub Actions.
name: Publish the catalogue

on: [push, workflow_dispatch]

jobs:
  build:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - uses: actions/configure-pages@v5
        id: pages
      - run: npm install
      - run: npx --no -- herbarium build --out dist --site "$SITE" --base "$BASE"
        env:
          SITE: \${{ steps.pages.outputs.origin }}
          BASE: \${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v4
        with:
          path: dist

  deploy:
    needs: build
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/deploy-pages@v4
        id: deployment
`;
