import { existsSync } from "node:fs";
import { join } from "node:path";

/** The commands of a package manager, for a machine that has only Node and npm. */
export interface PackageManager {
  /** These install the dependencies of a repository. */
  readonly install: readonly string[];
  /** What comes before the name of an installed command. It never fetches one. */
  readonly exec: string;
}

// Without the flag, npm 12 refuses a dependency that is a Git URL.
const NPM: PackageManager = { install: ["npm install --allow-git=root"], exec: "npx --no --" };

const BY_LOCK_FILE = new Map<string, PackageManager>([
  ["pnpm-lock.yaml", { install: ["npm install --global pnpm", "pnpm install"], exec: "pnpm exec" }],
  ["yarn.lock", { install: ["corepack enable", "yarn install"], exec: "yarn run" }],
  ["bun.lock", { install: ["npm install --global bun", "bun install"], exec: "bun run" }],
]);

/** The package manager whose lock file a repository has, else npm. */
export function findPackageManager(repository: string): PackageManager {
  const found = [...BY_LOCK_FILE].find(([name]) => existsSync(join(repository, name)));
  return found?.[1] ?? NPM;
}
