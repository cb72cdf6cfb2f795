import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const REPOSITORY = fileURLToPath(new URL("../../../", import.meta.url));
export const ASTRO = join(REPOSITORY, "node_modules/astro/bin/astro.mjs");
export const ENVIRONMENT = { ...process.env, ASTRO_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };

/** By path. */
export type Files = Record<string, string | Uint8Array>;

export interface ProjectOptions {
  /** The files of the content folder. */
  content?: Files;
  /** Other files of the Astro project, such as `src/pages/index.astro`. */
  files?: Files;
  /** For `herbarium()`. */
  options?: object;
  /** For Astro. The base is `/course/` unless this says otherwise. */
  astro?: { base?: string; [key: string]: unknown };
}

/** An Astro project in a folder of its own, which uses the integration from its source. */
export function createProject(
  { content = {}, files = {}, options, astro }: ProjectOptions,
  parent = tmpdir(),
) {
  const root = realpathSync(mkdtempSync(join(parent, "herbarium-site-")));
  const config = {
    site: "https://school.example",
    base: "/course/",
    devToolbar: { enabled: false },
    // By default both caches are in node_modules, which all projects share.
    cacheDir: join(root, ".cache/astro"),
    vite: { cacheDir: join(root, ".cache/vite"), server: { fs: { allow: [root, REPOSITORY] } } },
    ...astro,
  };
  const write = (path: string, data: string | Uint8Array) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), data);
  };

  mkdirSync(join(root, "content"));
  symlinkSync(join(REPOSITORY, "node_modules"), join(root, "node_modules"), "junction");
  write("package.json", '{ "type": "module" }');
  write(
    "astro.config.mjs",
    `import herbarium from ${JSON.stringify(join(REPOSITORY, "integrations/herbarium/index.ts"))};
export default { ...${JSON.stringify(config)}, integrations: [herbarium(${JSON.stringify(options ?? {})})] };`,
  );
  for (const [path, data] of Object.entries(content)) write(join("content", path), data);
  for (const [path, data] of Object.entries(files)) write(path, data);

  const remove = () => rmSync(root, { recursive: true, force: true });
  return { root, base: config.base, dist: join(root, "dist"), write, remove };
}

/** Runs `astro build`. A failure is a result too. */
export function runBuild(root: string): Promise<{ ok: boolean; log: string }> {
  // Under vitest, these would make Vite build for development and under the base `/`.
  const env = { ...ENVIRONMENT, NODE_ENV: undefined, BASE_URL: undefined, VITEST: undefined };
  return new Promise((resolve) => {
    const options = { cwd: root, env, maxBuffer: 2 ** 28 };
    execFile(process.execPath, [ASTRO, "build"], options, (error, stdout, stderr) =>
      resolve({ ok: !error, log: stdout + stderr }),
    );
  });
}

/** Creates a project and builds it, or throws with Astro's output. */
export async function buildProject(options: ProjectOptions) {
  const project = createProject(options);
  const { ok, log } = await runBuild(project.root);
  if (ok) return { ...project, log };
  project.remove();
  throw new Error(`The build failed:\n${log}`);
}

/** The files under a folder that have some ending, as text, by path with `/` separators. */
export function readTree(folder: string, ending = ""): Map<string, string> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const paths = entries
    .filter((it) => it.isFile() && it.name.endsWith(ending))
    .map((it) => join(it.parentPath, it.name));
  return new Map(
    paths.map((path) => [relative(folder, path).replaceAll("\\", "/"), readFileSync(path, "utf8")]),
  );
}
