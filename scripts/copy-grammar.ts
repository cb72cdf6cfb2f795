/**
 * The package ships the grammar's WebAssembly, with its licence. As a dependency, tree-sitter-python
 * would run an install script, and compile a native binding that nothing here loads.
 */
import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";

const { resolve } = createRequire(import.meta.url);
const COPY = "src/python/grammar/python.generated";

copyFileSync(resolve("tree-sitter-python/tree-sitter-python.wasm"), `${COPY}.wasm`);
copyFileSync(resolve("tree-sitter-python/LICENSE"), `${COPY}.LICENSE`);
