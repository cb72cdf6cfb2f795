/** The library `restructured`, which has no types. `npm run generate` bundles it. */
import { createRequire } from "node:module";

export interface Node {
  readonly type: string;
  readonly value?: string;
  readonly role?: string | null;
  readonly depth?: number;
  readonly children?: readonly Node[];
  readonly position: { readonly start: { readonly line: number } };
}

interface Library {
  readonly default: { parse(text: string, options: { position: true }): Node };
}

const { default: parser } = createRequire(import.meta.url)(
  "./restructured.generated.cjs",
) as Library;

export const parse = (text: string): Node => parser.parse(text, { position: true });
