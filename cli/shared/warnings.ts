import { counted } from "../../src/model/counted.ts";
import { Option } from "commander";
import { formatProblem, HerbariumError, type Problem, type Warn } from "../../src/model/problem.ts";

interface Warnings {
  /** Prints a problem on standard error. */
  readonly warn: Warn;
  readonly problems: readonly Problem[];
  /** Under `--strict`, throws if there has been a warning. Call it before writing any file. */
  enforceStrictness(): void;
}

export function strictOption(): Option {
  return new Option("--strict", "fail on any warning");
}

export function openWarnings({ strict }: { readonly strict?: boolean | undefined }): Warnings {
  const problems: Problem[] = [];
  return {
    problems,
    warn: (problem) => {
      problems.push(problem);
      console.error(printable(formatProblem(problem)));
    },
    enforceStrictness() {
      if (!strict || problems.length === 0) return;
      const message = `${counted(problems.length, "warning")} under --strict`;
      throw new HerbariumError({ message, hint: "Mend what is reported above, or drop the flag." });
    },
  };
}

/** A message may quote a file, whose control characters a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, "\uFFFD");
}
