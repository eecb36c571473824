import type { Tab } from "../protocol";
import { element } from "./dom";

const titles: [Tab, string][] = [
  ["inspect", "Logic"],
  ["tests", "Tests"],
  ["cases", "Cases"],
];

/** Fills the row of tabs. It is one stop for the Tab key, and the arrow keys move within it. */
export function makeTabs(row: Element, choose: (tab: Tab) => void): void {
  titles.forEach(([tab, title], index) => {
    const button = element("button", { type: "button", role: "tab", "data-tab": tab }, title);
    button.addEventListener("click", () => choose(tab));
    button.addEventListener("keydown", ({ key }) => {
      const step = { ArrowLeft: titles.length - 1, ArrowRight: 1 }[key];
      const next = step === undefined ? undefined : row.children[(index + step) % titles.length];
      if (next instanceof HTMLElement) {
        next.focus();
        next.click();
      }
    });
    row.append(button);
  });
  markTab(row, "inspect");
}

export function markTab(row: Element, current: Tab): void {
  for (const button of row.children) {
    const selected = button.getAttribute("data-tab") === current;
    button.setAttribute("aria-selected", String(selected));
    button.setAttribute("tabindex", selected ? "0" : "-1");
  }
}
