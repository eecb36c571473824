// The page inside the panel.
import type { FromPanel, ToPanel } from "../protocol";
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

window.addEventListener("message", ({ data }: MessageEvent<ToPanel>) => {
  markTab(tabs, data.tab ?? "inspect");
  if ("serial" in data && data.serial === serial) {
    return;
  }
  const hadFocus = document.hasFocus() && formOf(document.activeElement) !== undefined;
  serial = "serial" in data ? data.serial : undefined;
  const parts = "sheet" in data ? render(data.sheet) : "report" in data ? renderReport(data.report) : renderMessage(data.message);
  main.replaceChildren(...parts.filter((part) => part !== false));
  const current = "sheet" in data ? Math.max(0, data.sheet.forms.findIndex((form) => form.current)) : 0;
  showForm(String(current));
  // The button that has applied a form is gone, and the keyboard would start again from the top.
  if (hadFocus) {
    main.querySelector<HTMLElement>(".form.shown")?.focus();
  }
});

main.addEventListener("click", ({ target, detail }) => {
  // The second click of a double click may land on the button of another form, once the first has renewed the sheet.
  const repeated = detail > 1;
  if (!repeated && serial !== undefined && target instanceof Element && target.closest(".apply")) {
    send({ type: "apply", serial, form: Number(formOf(target)) });
  }
});
main.addEventListener("pointerover", ({ target }) => pointAt(target));
main.addEventListener("pointerleave", () => pointAt(document.hasFocus() ? document.activeElement : null));
main.addEventListener("focusin", ({ target }) => pointAt(target));
main.addEventListener("focusout", () => pointAt(null));
document.addEventListener("keydown", (event) => (event.key === "Escape" ? send({ type: "leave" }) : moveInToolbar(event)));

makeTabs(tabs, (tab) => send({ type: "tab", tab }));
send({ type: "ready" });
