import { once } from "node:events";
import open from "open";

/** Resolves to false if no browser could be started. Like Vite, it obeys `BROWSER` and `BROWSER_ARGS`. */
export async function openBrowser(address: string): Promise<boolean> {
  const { BROWSER: name, BROWSER_ARGS: words } = process.env;
  if (name?.toLowerCase() === "none") return true;
  try {
    // On macOS, "open" is the default launcher and no application.
    const app = name && name !== "open" ? { name, arguments: words?.split(" ") ?? [] } : undefined;
    const launcher = await open(address, app && { app });
    if (launcher.exitCode === null) await once(launcher, "exit");
    return !launcher.exitCode;
  } catch {
    return false;
  }
}
