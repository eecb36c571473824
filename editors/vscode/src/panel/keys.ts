const steps: Partial<Record<string, (at: number, count: number) => number>> = {
  ArrowRight: (at, count) => (at + 1) % count,
  ArrowLeft: (at, count) => (at + count - 1) % count,
  Home: () => 0,
  End: (_, count) => count - 1,
};

/** Moves the focus along a row of terms, whose stop for the Tab key goes with it. */
export function moveInToolbar(event: KeyboardEvent): void {
  const step = steps[event.key];
  const from = event.target;
  if (!step || !(from instanceof HTMLButtonElement) || event.altKey || event.ctrlKey || event.metaKey) {
    return;
  }
  const terms = [...(from.closest("[role=toolbar]")?.querySelectorAll("button") ?? [])];
  const to = terms[step(terms.indexOf(from), terms.length)];
  if (to) {
    event.preventDefault();
    from.tabIndex = -1;
    to.tabIndex = 0;
    to.focus();
  }
}
