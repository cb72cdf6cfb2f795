#!/usr/bin/env node
import module from "node:module";

// Since Node 22, this spares later runs the compiling of whatever is imported from here on.
(module as Partial<typeof module>).enableCompileCache?.();

const { run } = await import("./program.ts");
await run(process.argv.slice(2));
