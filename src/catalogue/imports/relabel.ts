import type { Labels, Occurrence } from "../../model/tags.ts";
import type { ImportRequest } from "../../labels/types.ts";
import type { Resolution } from "./resolve.ts";

export interface Import {
  readonly request: ImportRequest;
  readonly resolution: Resolution | undefined;
}

/** Whether hints have left some of the labels of an import. */
export function isLabelled(request: ImportRequest, labels: Labels): boolean {
  return tailsOf(request).some((tail) =>
    labels.get(`import:${request.module}${tail}`)?.some(({ node }) => node === request.node),
  );
}

/** `import:tools:double` becomes `import_internally:week_2/tools:double`, and so on. */
export function relabelInternalImports(labels: Labels, imports: readonly Import[]): Labels {
  if (!imports.some(({ resolution }) => resolution)) return labels;
  const relabelled = new Map(labels);

  function move(from: string, to: string, node: number): void {
    const occurrences = relabelled.get(from) ?? [];
    const isMoved = (occurrence: Occurrence): boolean => occurrence.node === node;
    relabelled.set(to, [...(relabelled.get(to) ?? []), ...occurrences.filter(isMoved)]);
    relabelled.set(
      from,
      occurrences.filter((it) => !isMoved(it)),
    );
  }

  for (const { request, resolution } of imports) {
    if (!resolution) continue;
    const { module, node } = request;
    move(`import_module:${module}`, `import_module_internally:${resolution.module}`, node);
    const [root] = module.split(".", 1);
    move(`unused_import:${root}`, `unused_import_internally:${resolution.module}`, node);
    for (const tail of tailsOf(request)) {
      move(`import:${module}${tail}`, `import_internally:${resolution.module}${tail}`, node);
      move(`absolute_import:${module}${tail}`, "personal_import", node);
    }
  }
  const kept = [...relabelled].filter(([, occurrences]) => occurrences.length > 0);
  return new Map(kept.map(([label, occurrences]) => [relabelUse(label, imports), occurrences]));
}

/** `module_call:tools:double` becomes `module_call_internally:tools:double`. */
function relabelUse(label: string, imports: readonly Import[]): string {
  const [, prefix, root] = /^(module_(?:attribute|call)):([^.:]+)/.exec(label) ?? [];
  if (!prefix) return label;
  const isInternal = imports.some(({ request: { module, level }, resolution }) => {
    return resolution && level === 0 && module.split(".", 1)[0] === root;
  });
  return isInternal ? `${prefix}_internally${label.slice(prefix.length)}` : label;
}

function tailsOf({ names }: ImportRequest): string[] {
  return names.length > 0 ? names.map((name) => `:${name}`) : [""];
}
