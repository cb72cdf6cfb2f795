import type { Block, Module, Statement } from "../ast.ts";
import type { Parsed } from "../types.ts";
import type { Edits } from "./noise.ts";

/** Applies the edits to the tree. Expressions are shared with the parsed tree. */
export function prune({ module, origins }: Parsed, edits: Edits): Module {
  const pruneBlock = (block: Block): Block => {
    const kept: Statement[] = [];
    for (const statement of block) {
      const origin = origins.get(statement);
      const edit = origin && edits.get(origin);
      const { line } = statement;
      if (edit === "pass") kept.push({ type: "Pass", line, endLine: line });
      else if (edit === "unwrap" && statement.type === "If") {
        kept.push(...pruneBlock(statement.body), ...pruneBlock(statement.orelse));
      } else if (edit === undefined) kept.push(mapBlocks(statement, pruneBlock));
    }
    return kept;
  };
  return edits.size === 0 ? module : { ...module, body: pruneBlock(module.body) };
}

function mapBlocks(statement: Statement, map: (block: Block) => Block): Statement {
  if (!("body" in statement || "cases" in statement)) return statement;
  const mapBody = <Clause extends { body: Block }>(clause: Clause): Clause => ({
    ...clause,
    body: map(clause.body),
  });
  if ("cases" in statement) return { ...statement, cases: statement.cases.map(mapBody) };
  if ("handlers" in statement) {
    const { handlers, orelse, finalbody } = statement;
    const sequels = {
      handlers: handlers.map(mapBody),
      orelse: map(orelse),
      finalbody: map(finalbody),
    };
    return { ...mapBody(statement), ...sequels };
  }
  if ("orelse" in statement) return { ...mapBody(statement), orelse: map(statement.orelse) };
  return mapBody(statement);
}
