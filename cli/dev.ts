import { Command, InvalidArgumentError } from "commander";
import type { ServerOptions } from "./site/serve-site.ts";
import { examples } from "./shared/help.ts";
import { addSiteFlags, settingsOf, siteLog, type SiteFlags } from "./shared/site-flags.ts";

export const dev: Command = new Command("dev")
  .description("serve the catalogue of a folder on this machine, and follow each edit")
  .option("-p, --port <number>", "the first port to try", portNumber, 4321)
  .option("--open", "open it in your browser", false)
  .option("--host", "let other machines of the network see it", false);

addSiteFlags(dev)
  .addHelpText(
    "after",
    examples({
      "herbarium dev exercises --open": "see the site while you write",
      "herbarium dev exercises --locale fr --title 'Python en seconde'": "in French",
    }),
  )
  .action(run);

async function run(
  _directory: unknown,
  flags: SiteFlags & ServerOptions & { readonly open: boolean },
): Promise<void> {
  const place = (await import("./site/workspace-place.ts")).findWorkspacePlace();
  if (place === undefined) return (await import("./site/relocate.ts")).runFromCopy();
  const { port, host, open, ...siteFlags } = flags;
  const settings = await settingsOf(dev, siteFlags);
  const { serveSite } = await import("./site/serve-site.ts");
  const addresses = await serveSite(place, settings, { port, host }, siteLog);
  console.log(`The site is at ${addresses.join(" and ")}`);
  console.log(`It follows ${settings.options.content}. Press Ctrl+C to stop.`);
  if (!open) return;
  const { openBrowser } = await import("./site/open-browser.ts");
  if (!(await openBrowser(addresses[0] ?? "")))
    console.error("No browser could be started here. Open that address yourself.");
}

function portNumber(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new InvalidArgumentError("Give a number up to 65535.");
}
