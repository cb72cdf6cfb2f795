import { element } from "../../../ui/element.ts";
import { titleOf, type Branch } from "./branches.ts";

export interface Tree {
  /** Opens the way to a taxon and marks it, without moving the focus. */
  reveal(branch: Branch): void;
}

interface Listeners {
  /** A taxon was opened, or one of its children was closed. */
  readonly onOpen: (branch: Branch) => void;
  readonly onPoint: (branch: Branch | undefined) => void;
}

/** Makes nested lists of links into the navigation tree of the ARIA Authoring Practices. */
export function createTree(root: Branch, { onOpen, onPoint }: Listeners): Tree {
  let current = root.children?.[0] ?? root;

  function toggle(branch: Branch): void {
    setOpen(branch, !isOpen(branch));
    onOpen(isOpen(branch) ? branch : (branch.parent ?? root));
  }

  function makeCurrent(branch: Branch): void {
    current.data.link?.setAttribute("tabindex", "-1");
    branch.data.link?.setAttribute("tabindex", "0");
    current = branch;
  }

  function onKey(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const togglingKeys = [" ", isOpen(current) ? "ArrowLeft" : "ArrowRight"];
    const toggles = current.children !== undefined && togglingKeys.includes(event.key);
    const next = toggles ? current : destination(event.key, current, visibleUnder(root));
    if (!next) return;
    event.preventDefault();
    if (toggles) toggle(current);
    next.data.link?.focus();
  }

  root.descendants().forEach((branch, index) => {
    const { link } = branch.data;
    if (!link) return;
    assignRoles(branch, `hb-branch-${index}`);
    if (branch.children) link.before(createTwisty(() => toggle(branch)));
    link.addEventListener("pointerenter", () => onPoint(branch));
    link.addEventListener("pointerleave", () => onPoint(undefined));
    link.addEventListener("focus", () => {
      makeCurrent(branch);
      onPoint(branch);
    });
  });
  root.data.list?.setAttribute("role", "tree");
  root.data.list?.setAttribute("aria-labelledby", "hb-tree");
  root.data.list?.addEventListener("keydown", onKey);
  makeCurrent(current);

  return {
    reveal(branch) {
      const way = new Set(branch.ancestors());
      root.each((other) => {
        if (other.parent) setOpen(other, way.has(other));
      });
      makeCurrent(branch.parent ? branch : (root.children?.[0] ?? root));
    },
  };
}

function assignRoles(branch: Branch, id: string): void {
  const { link, list } = branch.data;
  link?.parentElement?.setAttribute("role", "none");
  link?.setAttribute("role", "treeitem");
  link?.setAttribute("tabindex", "-1");
  if (!list) return;
  Object.assign(list, { id, role: "group" });
  link?.setAttribute("aria-owns", id);
  setOpen(branch, false);
}

/** For pointers only: the keyboard has the arrows. */
function createTwisty(onClick: () => void): HTMLElement {
  return element("span", { class: "hb-twisty", onclick: onClick });
}

function isOpen({ data }: Branch): boolean {
  return data.list?.hidden === false;
}

function setOpen({ data: { link, list } }: Branch, open: boolean): void {
  if (!list) return;
  list.hidden = !open;
  link?.setAttribute("aria-expanded", String(open));
}

function visibleUnder(branch: Branch): Branch[] {
  const children = isOpen(branch) ? (branch.children ?? []) : [];
  return children.flatMap((child) => [child, ...visibleUnder(child)]);
}

function destination(key: string, current: Branch, visible: Branch[]): Branch | undefined {
  const index = visible.indexOf(current);
  switch (key) {
    case "ArrowDown":
      return visible[index + 1];
    case "ArrowUp":
      return visible[index - 1];
    case "ArrowRight":
      return current.children?.[0];
    case "ArrowLeft":
      return current.parent ?? undefined;
    case "Home":
      return visible[0];
    case "End":
      return visible.at(-1);
  }
  if (key.length !== 1) return undefined;
  const following = [...visible.slice(index + 1), ...visible.slice(0, index)];
  return following.find((branch) => titleOf(branch)?.toLowerCase().startsWith(key.toLowerCase()));
}
