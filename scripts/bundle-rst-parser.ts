/**
 * The package ships the library `restructured` as one file. As a dependency, it would bring its test
 * tools to every user, and one of them runs an install script.
 */
import { createRequire } from "node:module";
import { build } from "rolldown";

await build({
  input: createRequire(import.meta.url).resolve("restructured"),
  platform: "node",
  external: ["lodash", "unist-util-map"],
  logLevel: "silent",
  output: {
    file: "src/sources/formats/rst/restructured.generated.cjs",
    format: "cjs",
    banner: "/*! restructured, by seikichi. MIT licence: http://seikichi.mit-license.org/ */",
  },
});
