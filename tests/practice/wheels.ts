/** Makes small distributions of Pyodide. */
import { createHash } from "node:crypto";
import { zip } from "../cli/zip.ts";

interface Package {
  readonly modules: Readonly<Record<string, string>>;
  readonly depends?: readonly string[];
}

/** By name, the wheels of some packages and their lock file. */
export function distributionOf(
  packages: Readonly<Record<string, Package>>,
): Record<string, string | Uint8Array> {
  const made = Object.entries(packages).map(([name, { modules, depends = [] }]) => {
    const info = `${name}-1.0.dist-info`;
    const bytes = zip({
      ...modules,
      [`${info}/METADATA`]: `Metadata-Version: 2.1\nName: ${name}\nVersion: 1.0\n`,
      [`${info}/WHEEL`]: "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    });
    const entry = {
      file_name: `${name}-1.0-py3-none-any.whl`,
      sha256: createHash("sha256").update(bytes).digest("hex"),
      imports: [...new Set(Object.keys(modules).map((path) => path.replace(/[/.].*/, "")))],
      depends,
    };
    return { name, bytes, entry };
  });
  const entries = made.map(({ name, entry }) => [name, entry]);
  return {
    ...Object.fromEntries(made.map(({ entry, bytes }) => [entry.file_name, bytes])),
    "pyodide-lock.json": JSON.stringify({ packages: Object.fromEntries(entries) }),
  };
}

const PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

/** What the harness calls of matplotlib. Each `plot` opens a figure of one pixel. */
export const MATPLOTLIB: Package = {
  modules: {
    "matplotlib/__init__.py": "",
    "matplotlib/pyplot.py": `import base64
_open = []
class Figure:
    def savefig(self, file, **options): file.write(base64.b64decode("${PIXEL}"))
def plot(values): _open.append(Figure())
def get_fignums(): return list(range(len(_open)))
def figure(number): return _open[number]
def close(which): _open.clear()
`,
  },
};
