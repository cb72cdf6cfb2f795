import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import imports from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import { readdirSync } from "node:fs";
import ts from "typescript-eslint";

const NO_ASTRO = { group: ["astro", "astro/*", "astro:*"], message: "src/ is free of Astro." };
const NO_NODE = { group: ["node:*"], message: "This folder also runs in the browser." };

const INTEGRATION = "integrations/herbarium";
const within = (folder, names) => names.map((name) => `${folder}/${name}`);

const SOURCES = ["statement", "exercises", "conventions", "formats", "lexicon", "text"];

/** Imports run down this list. The paths of one layer may import each other. */
const LAYERS = [
  ["cli"],
  within(INTEGRATION, ["index.ts", "routes.ts", "hooks", "api"]),
  ...within(INTEGRATION, ["features", "ui", "site", "options.ts", "locales"]).map((it) => [it]),
  ...within("src", ["api", "practice", "catalogue", "course", "pipeline"]).map((it) => [it]),
  within("src/sources", ["read-folder.ts", "read-source.ts"]),
  ...within("src/sources", SOURCES).map((it) => [it]),
  ...within("src", ["taxonomy", "labels", "python", "patterns", "model"]).map((it) => [it]),
];

const UPWARD = LAYERS.slice(1).map((target, index) => ({
  target,
  from: LAYERS.slice(0, index + 1).flat(),
  message: "Imports run down the layers of docs/internals/architecture.md.",
}));

const FEATURES = within(`${INTEGRATION}/features`, readdirSync(`${INTEGRATION}/features`));

/** Keeps each feature from importing the files of the others that match a glob. */
const sideways = (glob) =>
  FEATURES.map((target) => ({
    target,
    from: FEATURES.filter((it) => it !== target).map((it) => `${it}/${glob}`),
    message: "A feature may only place the component of another. Move what they share to ui/.",
  }));

const restrictPaths = (zones) => ({ "import-x/no-restricted-paths": ["error", { zones }] });

export default defineConfig(
  globalIgnores(["lib", "dist", "**/.astro", "**/*.generated.*", "test-results"]),
  js.configs.recommended,
  ts.configs.strict,
  astro.configs.recommended,
  { rules: { "no-undef": "off" } },
  {
    files: ["{cli,src,integrations,scripts}/**/*.ts"],
    ignores: ["**/*.astro/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      complexity: ["error", { max: 15, variant: "modified" }],
      "max-depth": ["error", 4],
    },
  },
  { plugins: { "import-x": imports }, rules: restrictPaths([...UPWARD, ...sideways("**")]) },
  { files: ["**/*.astro"], rules: restrictPaths([...UPWARD, ...sideways("**/!(*.astro)")]) },
  { files: ["src/**"], rules: { "no-restricted-imports": ["error", { patterns: [NO_ASTRO] }] } },
  {
    files: ["src/{model,patterns,python,labels,taxonomy,pipeline,course}/**"],
    rules: { "no-restricted-imports": ["error", { patterns: [NO_ASTRO, NO_NODE] }] },
  },
  { files: ["tests/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
);
