import type { Form, Report, Sheet, Term } from "../protocol";
import { describeCells } from "./cells";
import { type Child, drawing, element, section, sentence, withCode } from "./dom";

/** Returns the parts of the panel. The `data-` attributes tell what pointing at a part, or choosing it, means. */
export function render(sheet: Sheet): Child[] {
  const maps = sheet.forms.map((form, index) => renderMaps(sheet, form, index));
  const forms = sheet.forms.map((form, index) => renderForm(sheet, form, index, maps[index]));
  const mapped = sheet.forms.some((form) => form.maps.length > 0);
  const drawn = sheet.forms.some((form) => form.circuit !== "");
  return [
    element("h1", {}, element("code", {}, sheet.title)),
    sheet.legend.length > 0 &&
      element(
        "dl",
        { class: "legend", "aria-label": "Legend" },
        ...sheet.legend.flatMap((text, i) => [element("dt", {}, sheet.inputs[i] ?? ""), element("dd", {}, element("code", {}, text))]),
      ),
    element(
      "div",
      { class: mapped && sheet.outputs.length === 1 ? "pictures pinned" : "pictures" },
      mapped && section("maps", "Karnaugh map", element("div", { class: "stack" }, ...maps), renderEditing(sheet)),
      drawn && section("circuits", "Circuit", element("div", { class: "stack" }, ...sheet.forms.map(renderCircuit))),
    ),
    element(
      "div",
      { class: "columns" },
      element(
        "div",
        { class: "column" },
        sheet.primes.length > 0 && renderPrimes(sheet),
        forms.length > 0 && section("forms", "Forms", ...forms),
      ),
      sheet.table.length > 0 && renderTable(sheet),
    ),
    ...sheet.notes.map((note) => element("p", { class: "note" }, note)),
  ];
}

function renderMaps(sheet: Sheet, form: Form, index: number): HTMLElement {
  const figures = form.maps.map((svg, output) => {
    const map = drawing(svg);
    const caption = `${sheet.outputs.length > 1 ? `Loops of ${sheet.outputs[output] ?? ""}` : "Loops"}: ${form.title}`;
    map.setAttribute("role", "application");
    map.setAttribute("aria-label", `Karnaugh map. ${caption}`);
    describeCells(map, sheet, output);
    return element("figure", {}, map, element("figcaption", {}, caption));
  });
  return element("div", { class: "map", "data-map": String(index) }, ...figures);
}

/** Says how the cells are changed, or offers what it takes. */
function renderEditing(sheet: Sheet): Child {
  if (sheet.fixed === undefined) {
    return element("p", { class: "note editing" }, "Click a cell, or press Space, for 0, 1 or don't-care.");
  }
  return sheet.asList !== undefined && element("p", { class: "editing" }, element("button", { class: "as-list", type: "button" }, "Convert to a list to edit cells"));
}

function renderCircuit(form: Form, index: number): HTMLElement {
  const place = element("div", { class: "circuit", "data-map": String(index) });
  if (form.circuit !== "") {
    const gates = drawing(form.circuit);
    const caption = `${form.title}: ${gates.getAttribute("aria-label") ?? ""}`;
    gates.setAttribute("role", "img");
    gates.setAttribute("aria-label", `Circuit. ${caption}`);
    place.append(element("figure", {}, gates, element("figcaption", {}, caption)));
  }
  return place;
}

function renderTerm(term: Term, output: number, maps?: Element): HTMLElement {
  if (term.cube === "") {
    return element("code", {}, term.text);
  }
  const loop = [...(maps?.querySelectorAll("[data-loop]") ?? [])].find((drawn) => drawn.getAttribute("data-loop") === term.loop);
  return element(
    "button",
    { class: term.essential ? "term essential" : "term", type: "button", tabindex: "-1", "data-term": term.cube, "data-output": String(output), "data-label": term.loop ?? "" },
    loop !== undefined && element("span", { class: `tag ${loop.getAttribute("class") ?? ""}`, "aria-hidden": "true" }, term.loop ?? ""),
    element("code", {}, term.text),
    term.essential === true && element("small", {}, "essential"),
  );
}

/** Returns a row of terms that is one stop for the Tab key. */
function toolbar(label: string, ...children: Child[]): HTMLElement {
  const bar = element("div", { class: "terms", role: "toolbar", "aria-label": label }, ...children);
  bar.querySelector("button")?.setAttribute("tabindex", "0");
  return bar;
}

function renderForm(sheet: Sheet, form: Form, index: number, maps: Element | undefined): HTMLElement {
  const operator = form.operator.trim();
  const rows = form.terms.map((terms, output) =>
    toolbar(
      `Terms of ${form.title}`,
      sheet.outputs.length > 1 && element("code", {}, `${sheet.outputs[output] ?? ""} =`),
      ...terms.flatMap((term, i) => [i > 0 && operator !== "" && element("code", { class: "operator" }, operator), renderTerm(term, output, maps)]),
    ),
  );
  const grade = form.fix?.safety;
  const action = grade === "review" ? "Apply anyway" : "Apply";
  return element(
    "article",
    { class: "form", "data-form": String(index), tabindex: "-1" },
    element(
      "header",
      {},
      element("h3", {}, form.title),
      element("span", { class: "cost" }, form.cost),
      element(
        "span",
        { class: "action" },
        form.current && element("span", { class: "grade" }, "as written"),
        grade !== undefined && element("span", { class: `grade ${grade}` }, grade),
        form.fix !== undefined &&
          element("button", { class: `apply ${form.fix.safety}`, type: "button", "aria-label": `${action}. ${form.fix.title}` }, action),
      ),
    ),
    ...rows,
    form.text !== "" && element("p", { class: "note" }, "Writes ", element("code", {}, form.text)),
    form.note !== "" && element("p", { class: "caveat" }, ...withCode(sentence(form.note))),
  );
}

function renderPrimes(sheet: Sheet): HTMLElement {
  const more = sheet.primeCount - sheet.primes.length;
  const terms = sheet.primes.map((prime) => renderTerm(prime, 0));
  return section("primes", "Prime implicants", toolbar("Prime implicants", ...terms, more > 0 && element("span", { class: "note" }, `and ${more} more`)));
}

function renderTable(sheet: Sheet): HTMLElement {
  const heading = (name: string, kind = "") => element("th", { scope: "col", class: kind }, name);
  const rows = Array.from(sheet.table[0] ?? "", (_, minterm) => {
    const digits = sheet.inputs.map((_, i) => String((minterm >> (sheet.inputs.length - 1 - i)) & 1));
    const values = sheet.table.map((column) => column[minterm] ?? "");
    return element(
      "tr",
      { "data-cube": digits.join("") },
      element("th", { scope: "row" }, String(minterm)),
      ...digits.map((digit) => element("td", {}, digit)),
      ...values.map((value) => element("td", { class: value === "1" ? "output one" : "output" }, value === "-" ? "×" : value)),
    );
  });
  const head = element("tr", {}, heading("#"), ...sheet.inputs.map((name) => heading(name)), ...sheet.outputs.map((name) => heading(name, "output")));
  const possible = rows.filter((_, minterm) => sheet.program !== true || sheet.table[0]?.[minterm] !== "-");
  return section("table", "Truth table", element("table", {}, element("thead", {}, head), element("tbody", {}, ...possible)));
}

export function renderReport(report: Report): Child[] {
  const [head = [], ...rows] = report.rows;
  const table = element(
    "table",
    {},
    element("thead", {}, element("tr", {}, ...head.map((cell) => element("th", { scope: "col" }, cell)))),
    element("tbody", {}, ...rows.map((row) => element("tr", {}, ...row.map((cell) => element("td", {}, cell))))),
  );
  return [
    element("h1", {}, ...withCode(report.title)),
    element("div", { class: "report" }, table),
    ...report.notes.map((note) => element("p", {}, ...withCode(note))),
    report.code !== undefined && section("code", "As a test", element("pre", {}, report.code)),
  ];
}

export function renderMessage(message: string): Child[] {
  return [
    element("p", { class: "message", role: "status" }, ...withCode(sentence(message))),
    element("p", { class: "note" }, "Put the cursor on a Boolean expression, or select one."),
  ];
}
