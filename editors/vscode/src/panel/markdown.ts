// Turns the Markdown of a derivation into elements. Whatever is not listed here is shown as the text that it is.
import { lexer, type MarkedToken, type Token, type Tokens } from "marked";

import type { Derivation } from "../protocol";
import { type Child, drawing, element } from "./dom";

export function renderDerivation({ text, figures }: Derivation): Child[] {
  const all = (tokens: Token[] = []): Child[] => (tokens as MarkedToken[]).flatMap(one);
  const row = (tag: "th" | "td", cells: Tokens.TableCell[]) => element("tr", {}, ...cells.map((cell) => element(tag, {}, ...all(cell.tokens))));
  const one = (token: MarkedToken): Child[] => {
    switch (token.type) {
      case "heading":
        return [element(token.depth === 1 ? "h1" : "h2", {}, ...all(token.tokens))];
      case "paragraph":
        return [element("p", {}, ...all(token.tokens))];
      case "list":
        return [element("ul", {}, ...token.items.map((item) => element("li", {}, ...all(item.tokens))))];
      case "table": {
        const body = element("tbody", {}, ...token.rows.map((cells) => row("td", cells)));
        return [element("div", { class: "report" }, element("table", {}, element("thead", {}, row("th", token.header)), body))];
      }
      case "code": {
        const figure = figures.find(({ block }) => block === token.text);
        return [figure ? renderFigure(figure) : element("pre", {}, token.text)];
      }
      case "codespan":
        return [element("code", {}, ...withMarks(token.text))];
      case "text":
        return token.tokens ? all(token.tokens) : [token.text];
      case "escape":
        return [token.text];
      default:
        return [token.raw];
    }
  };
  return all(lexer(text));
}

/** A derivation by laws has the place of each step between « and ». */
function withMarks(formula: string): Child[] {
  return formula.split(/«(.*?)»/).map((part, i) => (i % 2 === 0 ? part : element("mark", {}, part)));
}

function renderFigure({ svg, key }: Derivation["figures"][number]): HTMLElement {
  const map = drawing(svg);
  map.setAttribute("role", "img");
  map.setAttribute("aria-label", "The map with its loops");
  return element("figure", {}, map, element("figcaption", {}, element("code", {}, key.join("    "))));
}
