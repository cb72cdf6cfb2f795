/** pytest, unittest and their kin. */
import type { Convention } from "../convention.ts";

export const convention: Convention = {
  name: "a test framework",
  // Its fixtures are part of the tests beside it. With none, it is only a setting.
  scripts: { names: /^conftest$/i },
  tests: {
    names: /^conftest$/,
    text: /^[ \t]*(import|from)[ \t]+(pytest|unittest|nose|hypothesis|check50)\b/m,
  },
};
