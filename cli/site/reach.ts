import native, { type PlatformPath } from "node:path";

/**
 * Whether an Astro project in one folder can use packages in another. Astro keeps a route as a
 * relative path, which cannot cross drives, and reads it as a URL, in which `#`, `?` and `%` are
 * not plain. On Windows, a junction cannot lead to or from a network share.
 */
export function canReach(project: string, packages: string, path: PlatformPath = native): boolean {
  const isPlain = (folder: string): boolean => {
    const { root } = path.parse(folder);
    const names = folder.slice(root.length).split(path.sep);
    return !root.startsWith("\\\\") && !names.some((name) => /[#?%*\\]/.test(name));
  };
  return (
    isPlain(project) && isPlain(packages) && !path.isAbsolute(path.relative(project, packages))
  );
}
