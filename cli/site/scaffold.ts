import { stringify } from "yaml";
import { SCRIPTS } from "./add-scripts.ts";
import { SETTINGS_FILE } from "./find-settings.ts";
import type { PackageManager } from "./package-manager.ts";
import { workflow } from "./workflow.ts";

const WORKFLOW_FILE = ".github/workflows/herbarium.yml";

interface Course {
  readonly title: string;
  /** The folder of programs, from the root of the repository. */
  readonly content: string;
  readonly packageManager: PackageManager;
}

/** The files that make a repository publish its programs, by path. */
export function scaffold(course: Course): Map<string, string> {
  return new Map([
    [SETTINGS_FILE, settings(course)],
    [WORKFLOW_FILE, workflow(course.packageManager)],
    ["package.json", manifest()],
    [".gitignore", "node_modules/\n/dist/\n"],
  ]);
}

function settings({ title, content }: Course): string {
  return `# Read by \`herbarium dev\` and \`herbarium build\`. Paths start from this file's folder.

${stringify({ title, content })}
practice: true # students write, run and check their answers in the page
foldSolutions: true # code shows only after a click
dataFiles: true # the data files that a statement links to are published with it
# packages: true # numpy, matplotlib and others then run in the page
# description: Exercises for the first year.
# locale: fr # a built-in language, or a file of your own
# publishSolutions: true # also those that nbgrader, Otter or Exercism hide
# strict: true # a warning stops the publication

# A public repository shows its files to anyone, whatever the site holds back.
# publish:
#   never: [exams] # nothing of these programs is in the site
#   statement: [homework] # their statements are, but not their code
`;
}

/** It names no dependency: the package manager adds Herbarium, from wherever it takes it. */
function manifest(): string {
  return `${JSON.stringify({ private: true, scripts: SCRIPTS }, undefined, 2)}\n`;
}

/** The new settings, with the other formats that are to be read. */
export function withFormats(settings: string, formats: readonly string[]): string {
  const line = `formats: [${formats.join(", ")}] # statements are also read in these formats\n`;
  return settings.replace(/^(?=practice:)/m, line);
}
