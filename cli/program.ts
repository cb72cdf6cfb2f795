import { Command, CommanderError } from "commander";
import { HerbariumError, messageOf } from "../src/model/problem.ts";
import { expandAbbreviations } from "./shared/abbreviations.ts";
import { examples } from "./shared/help.ts";
import { VERSION } from "./shared/version.ts";

/** A run loads only its own command, so that a short one starts at once. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ["tag", async () => (await import("./tag.ts")).tag],
  ["scan", async () => (await import("./scan.ts")).scan],
  ["collect", async () => (await import("./collect.ts")).collect],
  ["recommend", async () => (await import("./recommend.ts")).recommend],
  ["check", async () => (await import("./check.ts")).check],
  ["test", async () => (await import("./test.ts")).test],
  ["plan", async () => (await import("./plan.ts")).plan],
  ["exam", async () => (await import("./exam.ts")).exam],
  ["review", async () => (await import("./review.ts")).review],
  ["taxonomy", async () => (await import("./taxonomy.ts")).taxonomy],
  ["language", async () => (await import("./language.ts")).language],
  ["dev", async () => (await import("./dev.ts")).dev],
  ["build", async () => (await import("./build.ts")).build],
  ["init", async () => (await import("./init.ts")).init],
]);

const FAILURE = 1;
const MISUSE = 2;

export async function run([first, ...rest]: readonly string[]): Promise<void> {
  process.stdout.on("error", stopIfUnread);
  try {
    const program = createProgram();
    const chosen = await COMMANDS.get(first?.toLowerCase() ?? "")?.();
    const commands = chosen
      ? [chosen]
      : await Promise.all([...COMMANDS.values()].map((it) => it()));
    for (const command of commands) {
      command.copyInheritedSettings(program);
      program.addCommand(command.showHelpAfterError(`See: herbarium ${command.name()} --help`));
    }
    const words = chosen
      ? [chosen.name(), ...expandAbbreviations(rest, chosen)]
      : [first ?? "--help", ...rest];
    await program.parseAsync(words, { from: "user" });
  } catch (error) {
    process.exitCode = report(error);
  }
}

function createProgram(): Command {
  const help = examples({
    "herbarium tag exercise.py": "the concepts of one program",
    "herbarium dev exercises": "browse a folder as a site",
    "herbarium collect --help": "the options of a command",
  });
  return new Command("herbarium")
    .description("Tag Python programs with the concepts that they use, and choose what to teach.")
    .version(`herbarium version ${VERSION}`)
    .addHelpText("after", help)
    .showHelpAfterError("See: herbarium --help")
    .enablePositionalOptions()
    .exitOverride();
}

/** Prints what went wrong, and gives the exit code. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : MISUSE;
  if (error instanceof HerbariumError) console.error(error.message);
  else if (process.env.HERBARIUM_DEBUG) console.error(error);
  else {
    console.error(`herbarium: unexpected error: ${messageOf(error)}`);
    console.error("  Please report it, with the output of the same run under HERBARIUM_DEBUG=1.");
  }
  return FAILURE;
}

/** A reader such as `head` closes the pipe once it has enough. */
function stopIfUnread(error: NodeJS.ErrnoException): void {
  process.exit(error.code === "EPIPE" ? 0 : report(error));
}
