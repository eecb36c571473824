export type Child = Node | string | false;

/** Makes an element. Strings become text, and never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes: Record<string, string>, ...children: Child[]): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  made.append(...children.filter((child) => child !== false));
  return made;
}

export function section(name: string, title: string, ...children: Child[]): HTMLElement {
  return element("section", { class: name, "aria-label": title }, element("h2", {}, title), ...children);
}

const drawingTags = new Set(["svg", "g", "rect", "path", "circle", "text"]);

/** Reads a picture that the server has drawn. Only shapes and texts come through. */
export function drawing(svg: string): Element {
  const copy = (source: Element): Element => {
    const made = document.createElementNS("http://www.w3.org/2000/svg", source.localName);
    for (const { name, value } of source.attributes) {
      if (!/^(on|xmlns|style)|href/i.test(name)) {
        made.setAttribute(name, value);
      }
    }
    if (source.localName === "text") {
      made.textContent = source.textContent;
    }
    made.append(...[...source.children].filter((child) => drawingTags.has(child.localName)).map(copy));
    return made;
  };
  return copy(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (text.endsWith(".") ? "" : ".");
}

/** The server puts the user's text in backquotes. */
export function withCode(text: string): Child[] {
  const parts = text.split("`");
  return parts.length % 2 === 0 ? [text] : parts.map((part, i) => (i % 2 === 0 ? part : element("code", {}, part)));
}
