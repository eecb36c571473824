/** Reports whether two cubes have a point in common. */
function meet(a: string, b: string): boolean {
  return Array.from(a).every((digit, i) => digit === "-" || b[i] === "-" || digit === b[i]);
}

/** Returns the number of the form that a part belongs to. */
export function formOf(part: EventTarget | null): string | undefined {
  return part instanceof Element ? part.closest<HTMLElement>("[data-form]")?.dataset.form : undefined;
}

/** Shows the loops of one form on the map, and its circuit. */
export function showForm(index: string): void {
  for (const part of document.querySelectorAll<HTMLElement>("[data-map], [data-form]")) {
    part.classList.toggle("shown", (part.dataset.map ?? part.dataset.form) === index);
  }
}

/** Lights the cells, the rows and the loop of a term, or nothing. */
function light(term: HTMLElement | null): void {
  const { term: cube, output, label } = term?.dataset ?? {};
  for (const place of document.querySelectorAll<HTMLElement | SVGElement>("[data-cube]")) {
    const { cube: own = "", output: owner = output } = place.dataset;
    place.classList.toggle("lit", cube !== undefined && owner === output && meet(cube, own));
  }
  for (const loop of document.querySelectorAll<SVGElement>("[data-loop]")) {
    loop.classList.toggle("dimmed", cube !== undefined && loop.dataset.loop !== label);
  }
}

/** Answers to the pointer or the focus arriving at a part of the panel. */
export function pointAt(target: EventTarget | null): void {
  const form = formOf(target);
  if (form !== undefined) {
    showForm(form);
  }
  light(target instanceof Element ? target.closest<HTMLElement>("[data-term]") : null);
}
