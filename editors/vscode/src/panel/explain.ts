// The page inside the view of derivations.
import type { Entry, FromExplain, Subject, ToExplain } from "../protocol";
import { element, sentence, withCode } from "./dom";
import { renderDerivation } from "./markdown";

const host = acquireVsCodeApi<Subject>();
const main = document.querySelector("main") ?? document.body;
const method = element("select", { name: "method" });
const form = element("select", { name: "form" });
const latex = element("button", { class: "as-latex", type: "button", title: "Open this derivation as a LaTeX document" }, "LaTeX");

function send(message: FromExplain): void {
  host.postMessage(message);
}

function fill(picker: HTMLSelectElement, entries: Entry[]): void {
  if (picker.options.length === 0) {
    picker.append(...entries.map(({ id, title }) => element("option", { value: id }, title)));
  }
}

function problem(message: string): HTMLElement {
  return element("p", { class: "message", role: "status" }, ...withCode(sentence(message)));
}

window.addEventListener("message", ({ data }: MessageEvent<ToExplain>) => {
  host.setState(data.subject);
  fill(method, data.methods);
  form.value = data.subject.form;
  main.removeAttribute("aria-busy");
  const before = main.querySelector("h1")?.textContent;
  const derivation = "derivation" in data ? data.derivation : undefined;
  latex.disabled = !derivation?.text;
  method.value = derivation?.method ?? data.subject.method ?? "auto";
  if ("message" in data) {
    main.replaceChildren(problem(data.message));
  } else if (data.derivation.problem === undefined) {
    main.replaceChildren(...renderDerivation(data.derivation).filter((part) => part !== false));
  } else {
    main.replaceChildren(problem(`${data.derivation.problem}; choose another method`));
  }
  // After an edit the reader keeps the place, but another function or method starts at its top.
  if (main.querySelector("h1")?.textContent !== before) {
    window.scrollTo(0, 0);
  }
});

for (const picker of [method, form]) {
  picker.addEventListener("change", () => {
    main.setAttribute("aria-busy", "true");
    send({ type: "choose", method: method.value, form: form.value });
  });
}
latex.addEventListener("click", () => send({ type: "latex" }));

fill(form, [
  { id: "sop", title: "Sum of products" },
  { id: "pos", title: "Product of sums" },
]);
document.querySelector("header")?.append(element("label", {}, "Method ", method), element("label", {}, "Form ", form), latex);
send({ type: "ready" });
