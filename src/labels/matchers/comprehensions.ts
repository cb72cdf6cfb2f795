import { at, COMPREHENSIONS, on } from "../matcher.ts";

const KINDS = { ListComp: "List", SetComp: "Set", DictComp: "Dict", GeneratorExp: "Generator" };

export const comprehension = on(COMPREHENSIONS, ({ type }) => KINDS[type]);

export const comprehensionForCount = on(COMPREHENSIONS, ({ generators }) => `${generators.length}`);

export const filteredComprehension = on("comprehension", ({ ifs: [test] }) => test && at(test));
