import { at, on } from "../matcher.ts";
import { is } from "../syntax.ts";

const COMPOUNDS = ["MatchSequence", "MatchStar", "MatchMapping", "MatchClass", "MatchOr"] as const;

export const casePattern = on(["MatchValue", "MatchSingleton", "MatchAs", ...COMPOUNDS], (node) => {
  switch (node.type) {
    case "MatchValue":
      return is(node.value, "Attribute") ? "value" : "literal";
    case "MatchSingleton":
      return "literal";
    case "MatchAs":
      if (node.pattern) return "as";
      return node.name === null ? "wildcard" : "capture";
    default:
      return node.type.slice("Match".length).toLowerCase();
  }
});

/** `case [x, y] if x == y` */
export const caseGuard = on("match_case", ({ guard }) => guard && at(guard));
