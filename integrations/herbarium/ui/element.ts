export type Child = Node | string | false | undefined;

/** Attributes by name. `false` and `undefined` leave one out; `onclick` and the like listen. */
export type Attributes = Readonly<
  Record<string, string | number | boolean | undefined | (() => void)>
>;

/** Makes an element. A string among its children is always text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svgElement(tag: string, attributes: Attributes, ...children: Node[]): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(attributes: Attributes, ...children: readonly Child[]): HTMLButtonElement {
  return element("button", { type: "button", class: "hb-button", ...attributes }, ...children);
}

export function setChildren(parent: Element, ...children: readonly Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

/** The descendant that the page's markup names with `data-part`. */
export function part<Kind extends Element>(
  root: Element,
  name: string,
  kind: new () => Kind,
): Kind {
  const found = root.querySelector(`[data-part="${name}"]`);
  if (found instanceof kind) return found;
  throw new Error(`The page lacks its part "${name}".`);
}

function fill<Made extends HTMLElement | SVGElement>(
  made: Made,
  attributes: Attributes,
  children: readonly Child[],
): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name.slice("on".length), () => value());
    // A content security policy blocks the attribute, but not the property.
    else if (name === "style") made.style.cssText = value ? String(value) : "";
    else if (value === true) made.setAttribute(name, "");
    else if (value !== false && value !== undefined) made.setAttribute(name, String(value));
  }
  setChildren(made, ...children);
  return made;
}
