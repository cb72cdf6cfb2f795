import type { PackageManager } from "./package-manager.ts";

/** The GitHub workflow that builds the site and publishes it on Pages. */
export function workflow({ install, exec }: PackageManager): string {
  return `# Publishes the catalogue at each push to the default branch.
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
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: actions/configure-pages@v6
        id: pages
${install.map((command) => `      - run: ${command}`).join("\n")}
      - run: ${exec} herbarium build --out dist --site "$SITE" --base "$BASE"
        env:
          SITE: \${{ steps.pages.outputs.origin }}
          BASE: \${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v5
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
      - uses: actions/deploy-pages@v5
        id: deployment
`;
}
