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

/** Lights the cells and the rows of a term, or none. */
function lightPoints(term: HTMLElement | undefined): void {
  const { term: cube, output } = term?.dataset ?? {};
  for (const place of document.querySelectorAll<HTMLElement | SVGElement>("[data-cube]")) {
    const { cube: own = "", output: owner = output } = place.dataset;
    place.classList.toggle("lit", cube !== undefined && owner === output && meet(cube, own));
  }
}

/** Lights some terms and their loops. While there is a term to light, all other loops are dimmed. */
function lightTerms(terms: HTMLElement[]): void {
  for (const term of document.querySelectorAll<HTMLElement>("[data-term]")) {
    term.classList.toggle("lit", terms.includes(term));
  }
  // A prime has no label of its own, but may be a term of the form that is shown.
  const labels = termsOfShownForm()
    .filter(({ dataset }) => terms.some((term) => term.dataset.term === dataset.term))
    .map(({ dataset }) => dataset.label);
  for (const loop of document.querySelectorAll<SVGElement>("[data-loop]")) {
    const own = labels.includes(loop.dataset.loop);
    loop.classList.toggle("chosen", own);
    loop.classList.toggle("dimmed", terms.length > 0 && !own);
  }
}

function termsOfShownForm(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(".form.shown [data-term]")];
}

/** Returns the term that a part is, or the term of a loop, or the terms whose loops hold a cell. */
function termsAt(part: Element): HTMLElement[] {
  const term = part.closest<HTMLElement>("[data-term]");
  const loop = part.closest<SVGElement>("[data-loop]");
  const { cube, output } = part.closest<SVGElement>(".cell")?.dataset ?? {};
  if (term) {
    return [term];
  }
  return termsOfShownForm().filter(({ dataset }) =>
    loop ? dataset.label === loop.dataset.loop : cube !== undefined && dataset.output === output && meet(dataset.term ?? "", cube),
  );
}

/** Answers to the pointer or the focus arriving at a part of the panel. */
export function pointAt(target: EventTarget | null): void {
  const form = formOf(target);
  if (form !== undefined) {
    showForm(form);
  }
  const terms = target instanceof Element ? termsAt(target) : [];
  lightTerms(terms);
  lightPoints(target instanceof Element && target.matches(".cell") ? undefined : terms[0]);
}
