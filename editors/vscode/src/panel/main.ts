// The page inside the panel.
import type { Cell, FromPanel, Part, Sheet, ToPanel } from "../protocol";
import { asCell, cellAt, changeOf, counterpart, focusCell, pressOnCell } from "./cells";
import { moveInToolbar } from "./keys";
import { formOf, pointAt, showForm } from "./light";
import { render, renderMessage, renderReport } from "./render";
import { makeTabs, markTab } from "./tabs";

const host = acquireVsCodeApi();
const main = document.querySelector("main") ?? document.body;
const tabs = document.querySelector("nav") ?? document.body;
let serial: number | undefined;

function send(message: FromPanel): void {
  host.postMessage(message);
}

function change(cell: Cell): void {
  send({ type: "cell", cell });
}

/** Returns the form to show first: the one that is written, or after a change of a cell one of the kind that was shown. */
function formToShow(sheet: Sheet, kept: string | undefined): number {
  return Math.max(0, sheet.forms.findIndex((form) => (kept === undefined ? form.current : form.title === kept)));
}

/** Shows something new. What had the keyboard is gone then, so that goes to its counterpart. */
function renew(data: ToPanel): void {
  const focused = document.hasFocus() ? document.activeElement : null;
  const cell = asCell(focused);
  const kept = cell && main.querySelector(".form.shown h3")?.textContent;
  const inForm = formOf(focused) !== undefined;
  const parts = "sheet" in data ? render(data.sheet) : "report" in data ? renderReport(data.report) : renderMessage(data.message);
  main.replaceChildren(...parts.filter((part) => part !== false));
  showForm(String("sheet" in data ? formToShow(data.sheet, kept) : 0));
  const next = cell && counterpart(cell);
  if (next) {
    focusCell(next);
  } else if (inForm) {
    main.querySelector<HTMLElement>(".form.shown")?.focus();
  } else if (focused?.matches(".as-list")) {
    reveal("maps");
  }
}

function reveal(part: Part): void {
  const section = main.querySelector<HTMLElement>(`section.${part}`);
  section?.setAttribute("tabindex", "-1");
  section?.scrollIntoView({ block: "nearest" });
  (section?.querySelector<SVGElement>(".shown .cell[tabindex='0']") ?? section)?.focus();
}

window.addEventListener("message", ({ data }: MessageEvent<ToPanel>) => {
  markTab(tabs, data.tab ?? "inspect");
  if (!("serial" in data) || data.serial !== serial) {
    serial = "serial" in data ? data.serial : undefined;
    renew(data);
  }
  if (data.reveal) {
    reveal(data.reveal);
    send({ type: "revealed" });
  }
});

main.addEventListener("click", (event) => {
  const { target, detail } = event;
  const cell = cellAt(event);
  // The second click of a double click may land on the button of another form, once the first has renewed the sheet.
  const button = detail <= 1 && target instanceof Element ? target.closest(".apply, .as-list") : null;
  if (button && serial !== undefined) {
    send({ type: "apply", serial, form: button.matches(".apply") ? Number(formOf(button)) : "list" });
  } else if (cell) {
    focusCell(cell);
    change(changeOf(cell));
  }
});
main.addEventListener("pointerover", ({ target }) => pointAt(target));
main.addEventListener("pointerleave", () => pointAt(document.hasFocus() ? document.activeElement : null));
main.addEventListener("focusin", ({ target }) => pointAt(target));
main.addEventListener("focusout", () => pointAt(null));
main.addEventListener("keydown", (event) => pressOnCell(event, change));
document.addEventListener("keydown", (event) => (event.key === "Escape" ? send({ type: "leave" }) : moveInToolbar(event)));

makeTabs(tabs, (tab) => send({ type: "tab", tab }));
send({ type: "ready" });
