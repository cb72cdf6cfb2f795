import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig, globalIgnores } from "eslint/config";
import ts from "typescript-eslint";

const NO_ASTRO = { group: ["astro", "astro/*", "astro:*"], message: "src/ is free of Astro." };
const NO_NODE = { group: ["node:*"], message: "This folder also runs in the browser." };

export default defineConfig(
  globalIgnores(["lib", "dist", "**/.astro", "**/*.generated.ts", "test-results"]),
  js.configs.recommended,
  ts.configs.strict,
  astro.configs.recommended,
  { rules: { "no-undef": "off" } },
  {
    files: ["{src,integrations,scripts}/**/*.ts"],
    ignores: ["**/*.astro/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      complexity: ["error", { max: 15, variant: "modified" }],
      "max-depth": ["error", 4],
    },
  },
  { files: ["src/**"], rules: { "no-restricted-imports": ["error", { patterns: [NO_ASTRO] }] } },
  {
    files: ["src/{problems,patterns,python,labels,taxonomy,pipeline,course}/**"],
    rules: { "no-restricted-imports": ["error", { patterns: [NO_ASTRO, NO_NODE] }] },
  },
  { files: ["tests/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
);
