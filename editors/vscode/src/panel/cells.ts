// The cells of a Karnaugh map as buttons. A map is one stop for the Tab key, and the arrow keys move within it.
import type { Cell, Sheet } from "../protocol";

const valueNames: Partial<Record<string, string>> = { "0": "0", "1": "1", "-": "don't-care" };

/** Makes the cells of an output's map known to the keyboard and to screen readers. */
export function describeCells(map: Element, sheet: Sheet, output: number): void {
  map.classList.toggle("editable", sheet.fixed === undefined);
  map.querySelectorAll<SVGElement>(".cell").forEach((cell, index) => {
    const point = cell.dataset.cube ?? "";
    const inputs = sheet.inputs.flatMap((name, i) => (point[i] === "-" ? [] : [`${name} = ${point[i] ?? ""}`]));
    // A cell that holds a formula has no single value.
    const value = point.includes("-") ? undefined : valueNames[sheet.table[output]?.[Number.parseInt(`0${point}`, 2)] ?? ""];
    cell.dataset.output = String(output);
    cell.dataset.name = sheet.outputs[output];
    cell.tabIndex = index === 0 ? 0 : -1;
    cell.setAttribute("role", "button");
    cell.setAttribute("aria-label", inputs.join(", ") + (value === undefined ? "" : `: ${value}`));
  });
}

export function asCell(target: EventTarget | null | undefined): SVGElement | undefined {
  return target instanceof SVGElement && target.matches(".cell") ? target : undefined;
}

/** Returns the cell under the pointer, even if the outline of a loop lies on top. */
export function cellAt({ clientX, clientY, target }: MouseEvent): SVGElement | undefined {
  return target instanceof SVGElement ? (asCell(target) ?? document.elementsFromPoint(clientX, clientY).map(asCell).find(Boolean)) : undefined;
}

export function changeOf(cell: SVGElement, value?: Cell["value"]): Cell {
  return { output: cell.dataset.name ?? "", point: cell.dataset.cube ?? "", value };
}

/** Moves the focus to a cell, and its map's stop for the Tab key with it. */
export function focusCell(cell: SVGElement): void {
  for (const other of cell.closest("svg")?.querySelectorAll<SVGElement>(".cell") ?? []) {
    other.tabIndex = other === cell ? 0 : -1;
  }
  cell.focus();
}

/** Returns the cell of the shown maps that has the place of one which may be gone. */
export function counterpart({ dataset }: SVGElement): SVGElement | undefined {
  const cells = [...document.querySelectorAll<SVGElement>(".map.shown .cell")];
  return cells.find((cell) => cell.dataset.cube === dataset.cube && cell.dataset.name === dataset.name);
}

const arrows: Partial<Record<string, { along: "x" | "y"; step: number }>> = {
  ArrowLeft: { along: "x", step: -1 },
  ArrowRight: { along: "x", step: 1 },
  ArrowUp: { along: "y", step: -1 },
  ArrowDown: { along: "y", step: 1 },
};

const valueKeys: Partial<Record<string, Cell["value"]>> = { "0": "0", "1": "1", "-": "-", x: "-", X: "-", d: "-" };

/** Answers to a key on a cell. As on the map itself, the first cell of a row or a column follows the last. */
export function pressOnCell(event: KeyboardEvent, change: (cell: Cell) => void): void {
  const cell = asCell(event.target);
  if (!cell || event.altKey || event.ctrlKey || event.metaKey) {
    return;
  }
  const arrow = arrows[event.key];
  if (arrow) {
    const across = arrow.along === "x" ? "y" : "x";
    const line = [...(cell.closest("svg")?.querySelectorAll<SVGElement>(".cell") ?? [])]
      .filter((other) => other.getAttribute(across) === cell.getAttribute(across))
      .sort((a, b) => Number(a.getAttribute(arrow.along)) - Number(b.getAttribute(arrow.along)));
    focusCell(line.at((line.indexOf(cell) + arrow.step) % line.length) ?? cell);
  } else if (event.key === " " || event.key === "Enter" || event.key in valueKeys) {
    change(changeOf(cell, valueKeys[event.key]));
  } else {
    return;
  }
  event.preventDefault();
}
