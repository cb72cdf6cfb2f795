declare module "restructured" {
  export interface Node {
    readonly type: string;
    readonly value?: string;
    readonly role?: string | null;
    readonly depth?: number;
    readonly children?: readonly Node[];
    readonly position: Readonly<Record<"start" | "end", { readonly line: number }>>;
  }
  const module: { default: { parse(text: string, options: { position: true }): Node } };
  export default module;
}
