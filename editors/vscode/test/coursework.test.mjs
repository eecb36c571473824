// What a student does, under the default settings: find the commands, work a map, follow a derivation, export.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import { eventually, sees, texts, Workbench } from "./workbench.mjs";

const w = new Workbench();

before(async () => {
  w.write("notes.txt", "");
  w.configure({});
  await w.start({ trusted: true });
});
after(() => w.stop());

const panel = (selector) => w.webview.locator(selector);
const heading = () => panel("h1").textContent({ timeout: 1000 });
const cell = (point) => panel(`.map.shown .cell[data-cube="${point}"]`);
const litTerms = () => texts(panel(".form.shown .term.lit code"));
const tabs = () => texts(w.page.locator(".tab .label-name"));
const choices = () => texts(w.page.locator(".quick-input-widget .monaco-list-row .label-name"));
const secondEditor = () => w.page.locator(".editor-group-container.active .view-lines");

/** A line without its inlay hint. */
const written = async (number) => (await w.line(number))?.replace(/ ≡ .*/, "");

async function open(name, text, line = 1, column = 1) {
  w.write(name, text);
  await w.open(name);
  await w.goTo(line, column);
}

async function choose(label) {
  await w.page.locator(".quick-input-widget input").fill(label);
  await w.page.locator(".quick-input-widget .monaco-list-row.focused", { hasText: label }).waitFor();
  await w.press("Enter");
}

async function inBothThemes(name, prepare = () => {}) {
  for (const [kind, theme] of Object.entries({ dark: "Dark Modern", light: "Light Modern" })) {
    w.configure({ "workbench.colorTheme": theme });
    await w.page.locator(kind === "dark" ? ".monaco-workbench.vs-dark" : ".monaco-workbench.vs").waitFor();
    await prepare(kind);
    await w.screenshot(`${name}-${kind}`);
  }
  w.configure({});
}

const themed = (kind) => sees(() => panel("body").getAttribute("class"), new RegExp(`vscode-${kind}`));

test(
  "the terminal has boolsp before any server runs",
  w.step(async () => {
    await w.command("Show Running Extensions");
    await w.page.locator(".runtime-extensions-editor .name", { hasText: "boolsp" }).waitFor();
    await w.command("Terminal: Create New Terminal");
    await w.page.locator(".terminal.xterm.focus").waitFor();
    await eventually(async () => {
      await w.page.keyboard.type("boolsp min 'a + ab' > said.txt\n");
      await w.page.waitForTimeout(500);
      assert.match(w.read("said.txt"), /^f\(a, b\) = a\n/);
    });
    assert.deepEqual(w.servers(), []);
    await w.command("Terminal: Kill All Terminals");
  }),
);

test(
  "New File has a sample, whose table shows each output whole",
  w.step(async () => {
    await w.command("Create: New File...");
    await w.page.locator(".quick-input-widget .monaco-list-row", { hasText: "Boolean Logic File" }).click();
    await sees(() => w.line(4), "carry = ab + ac + bc + abc ≡ ab + ac + bc");
    await sees(() => w.line(10), "f(a, b, c, d) = m(0, 2, 5, 7, 8, 10) + d(13, 15) ≡ b'd' + bd");
    await sees(() => w.line(13), "table x y | sum cout ≡ sum = x'y + xy'");
    await sees(() => w.line(14), "      0 0 | 0   0 ≡ cout = xy");
    await w.command("View: Revert and Close Editor");

    const rows = Array.from({ length: 16 }, (_, n) => `${n.toString(2).padStart(4, "0")} | ${[...n.toString(2)].filter((bit) => bit === "1").length % 2} ${n >> 3}`);
    await open("parity.bool", `table a b c d | odd high\n${rows.join("\n")}\nend\n`);
    await sees(() => w.line(1), /≡ odd = a'b'c'd \+ .* \+ abcd'$/);
    await sees(() => w.line(2), "0000 | 0 0 ≡ high = a");
  }),
);

test(
  "the walkthrough leads from the sample to its map",
  w.step(async () => {
    await w.command("Welcome: Open Walkthrough...");
    await choose("Get Started with boolsp");
    await w.page.getByRole("button", { name: "Open the Sample" }).click();
    // The walkthrough takes the focus back a moment after it opens, so either group may be the active one.
    await w.page.locator(".editor-group-container .view-lines", { hasText: /carry\s=\sab/ }).waitFor();
    await inBothThemes("walkthrough");
    await w.page.getByText("Work its Karnaugh map").first().click();
    await w.page.getByRole("button", { name: "Show the Map" }).click();
    const map = w.page.frameLocator(".webview.ready[src*='extensionId=boolsp']").frameLocator("#active-frame");
    await sees(() => map.locator("h1").textContent({ timeout: 1000 }), "carry(a, b, c)");
  }),
);

test(
  "the palette knows a student's words, and Markdown and LaTeX have a context menu",
  w.step(async () => {
    await open("notes.md", "So $A'B + A$ holds.\n", 1, 6);
    for (const [word, title] of Object.entries({ karnaugh: "Show Karnaugh Map", "truth table": "Show Truth Table", simplify: "Minimize to SOP", verilog: "Export" })) {
      await w.press("F1");
      await w.page.locator(".quick-input-widget input").fill(`>${word}`);
      await sees(async () => (await choices()).join(), new RegExp(`boolsp: ${title}`));
      await w.press("Escape");
    }
    const minimizeByMenu = async () => {
      await w.press("Shift+F10");
      await w.page.getByRole("menuitem", { name: "Boolean Logic" }).hover();
      await w.page.getByRole("menuitem", { name: "Minimize to SOP" }).hover();
      await w.screenshot("context-menu");
      await w.press("Enter");
    };
    await minimizeByMenu();
    await sees(() => w.line(1), "So $A + B$ holds.");
    await open("paper.tex", "\\[ F = \\overline{A} B + A \\]\n", 1, 8);
    await minimizeByMenu();
    await sees(() => w.line(1), "\\[ F = A + B \\]");
    await w.command("boolsp: Show Truth Table");
    await sees(() => texts(panel("section.table:focus tbody .output")), ["0", "1", "1", "1"]);
  }),
);

test(
  "clicks on the map edit the list, and terms and loops light each other",
  w.step(async () => {
    await open("list.bool", "f(a, b, c, d) = m(0, 2, 5, 7, 8, 10) + d(13, 15)\n");
    await w.command("boolsp: Open Logic Panel");
    await cell("0101").hover();
    await sees(litTerms, ["bd"]);
    await panel('.map.shown [data-loop="P"] circle').first().hover();
    await sees(litTerms, ["b'd'"]);
    await panel(".form.shown .term").nth(1).hover();
    await sees(() => panel(".map.shown .loop.chosen").evaluateAll((loops) => [...new Set(loops.map((loop) => loop.dataset.loop))]), ["Q"]);

    await cell("0001").click();
    await sees(() => written(1), "f(a, b, c, d) = m(0, 1, 2, 5, 7, 8, 10) + d(13, 15)");
    await cell("0001").click();
    await sees(() => written(1), "f(a, b, c, d) = m(0, 2, 5, 7, 8, 10) + d(1, 13, 15)");
    await sees(() => cell("0001").getAttribute("aria-label"), "a = 0, b = 0, c = 0, d = 1: don't-care");
    await inBothThemes("map", async (kind) => {
      await themed(kind);
      await cell("0111").hover();
      await sees(litTerms, ["bd"]);
    });
    // No click is lost, however soon it follows the last.
    await cell("0001").dblclick();
    await sees(() => written(1), "f(a, b, c, d) = m(0, 1, 2, 5, 7, 8, 10) + d(13, 15)");
  }),
);

test(
  "the keyboard alone works the map of a table, and of a formula once that is a list",
  w.step(async () => {
    await open("keys.bool", "table a b | y z\n      0 0 | 0 0\n      0 1 | 0 1\n      1 - | 1 0\nend\ng = pq\n", 1, 15);
    const focused = () => panel(".cell:focus").getAttribute("aria-label", { timeout: 1000 });
    await w.command("boolsp: Show Karnaugh Map");
    await sees(focused, "a = 0, b = 0: 0");
    await w.press("Space");
    await sees(focused, "a = 0, b = 0: 1");
    assert.equal(await written(2), "      0 0 | 0 1");
    await sees(litTerms, ["a'"]);
    await w.press("ArrowLeft");
    await w.press("ArrowDown");
    await w.press("-");
    await sees(focused, "a = 1, b = 1: don't-care");
    await w.screenshot("map-keys");
    await w.press("1");
    await sees(async () => [await written(4), await written(5)], ["      1 0 | 1 0", "      1 1 | 1 1"]);

    await w.press("Escape");
    await w.goTo(7, 1);
    await sees(heading, "g(p, q)");
    await w.command("boolsp: Show Karnaugh Map");
    await sees(focused, "p = 0, q = 0: 0");
    await w.press("Enter");
    await w.notification("is a formula, and only a list or a table has cells to change").waitFor();
    await w.press("Tab");
    await w.press("Enter");
    await sees(() => written(7), "g(p, q) = m(3)");
    await sees(focused, "p = 0, q = 0: 0");
    await w.press("1");
    await sees(() => written(7), "g(p, q) = m(0, 3)");
  }),
);

test(
  "the panel draws the circuit of a table and of a PLA, and applies their forms",
  w.step(async () => {
    await open("xor.bool", "table a b | y\n0 1 | 1\n1 0 | 1\nelse 0\nend\n");
    await w.command("boolsp: Show Circuit of Gates");
    await sees(() => panel("section.circuits:focus .shown .gate.and").count(), 2);
    await panel(".apply").nth(1).click();
    await sees(() => w.line(1), "y(a, b) = (a + b)(a' + b')");

    await open("or.pla", ".i 2\n.o 1\n10 1\n11 1\n01 1\n.e\n");
    await sees(() => texts(panel(".caveat")), ["Applying it replaces all rows.", "Applying it replaces all rows."]);
    assert.equal(await panel(".circuit.shown .gate.or").count(), 1);
    await panel(".apply").first().click();
    await sees(async () => (await w.lines()).slice(2, 5), ["1- 1", "-1 1", ".e"]);
    await sees(() => texts(panel(".grade")).then((grades) => grades[0]), "as written");
    await cell("00").click();
    await sees(() => w.line(3), "00 1");
  }),
);

test(
  "one view explains, by the method and the form that are picked, through edits and a reload",
  w.step(async () => {
    await open("steps.bool", "f(a, b, c) = m(0, 1, 2, 5, 6, 7)\nmux = (a + b)(a' + c) + bc\n");
    await w.command("boolsp: Explain Step by Step");
    await sees(heading, "f(a, b, c) by the method of Quine and McCluskey");
    assert.ok((await texts(panel("h2"))).includes("Petrick's method"));
    await inBothThemes("explain", themed);
    await panel("[name=method]").selectOption("vekm");
    await sees(() => panel("figure .loop circle").count(), 4);
    await panel("figure").scrollIntoViewIfNeeded();
    await inBothThemes("explain-map", themed);

    await panel("[name=method]").selectOption("laws");
    await w.editor.locator(".codelens-decoration a").nth(1).click();
    await sees(heading, "mux(a, b, c) by the laws of Boolean algebra");
    assert.deepEqual(await tabs(), ["steps.bool", "Explain mux"]);
    assert.equal((await texts(panel("mark")))[0], "(a + b)(a' + c)");
    await inBothThemes("explain-laws", themed);
    await panel("[name=form]").selectOption("pos");
    await sees(() => panel("main > p").last().textContent(), /minimal POS/);

    await w.editor.click();
    await w.goTo(1, 1);
    await w.page.keyboard.type("# Above.\n");
    await w.goTo(3, 27);
    await w.page.keyboard.type("d");
    await sees(heading, "mux(a, b, c, d) by the laws of Boolean algebra");
    await w.press("Control+s");
    await sees(() => w.page.locator(".tab.dirty").count(), 0);
    await w.reload();
    await sees(heading, "mux(a, b, c, d) by the laws of Boolean algebra");
    assert.equal(await panel("[name=form]").inputValue(), "pos");

    await panel(".as-latex").click();
    await sees(async () => (await texts(secondEditor()))[0], /^\\documentclass/);
    await w.command("View: Revert and Close Editor");
  }),
);

test(
  "a function is exported in a format and a form",
  w.step(async () => {
    await open("adder.bool", "sum = a ^ b\ncarry = ab\n");
    await w.command("boolsp: Export as");
    await choose("Berkeley PLA");
    await sees(choices, ["Sum of products", "Product of sums", "Two levels of NAND gates", "Two levels of NOR gates", "Sum of minterms"]);
    await w.press("Escape");
    await w.command("boolsp: Export as");
    await inBothThemes("export");
    await choose("Verilog");
    await sees(async () => (await choices()).length, 8);
    await choose("XOR of products");
    await sees(tabs, ["adder.bool", "adder.v"]);
    await eventually(async () => {
      await w.press("Control+s");
      assert.match(w.read("adder.v"), /module adder[^]*assign sum = a \^ b;[^]*assign carry = a & b;/);
    });
  }),
);

test(
  "the cells of a notebook are checked",
  w.step(async () => {
    const code = (source) => ({ cell_type: "code", metadata: {}, execution_count: null, outputs: [], source });
    const cells = [code("%matplotlib inline\na = b = input()"), code("if a or a and b:\n    pass")];
    w.write("book.ipynb", JSON.stringify({ cells, metadata: { language_info: { name: "python" } }, nbformat: 4, nbformat_minor: 2 }));
    await w.pick(`${w.folder}/book.ipynb`, "book.ipynb");
    const marks = () => w.page.locator(".notebookOverlay [class*=squiggly-]:not(.squiggly-inline-unnecessary, .squiggly-unnecessary)").count();
    await sees(marks, 1);
    await inBothThemes("notebook");
    await w.page.locator(".notebookOverlay .view-line", { hasText: /^if/ }).getByText("and").click();
    // Escape would leave the cell.
    await w.press("Control+.");
    await w.page.locator(".action-widget .monaco-list-row.focused", { hasText: "Remove `a and b`" }).waitFor();
    await w.press("Enter");
    await sees(marks, 0);
    await w.press("Control+s");
    await sees(() => JSON.parse(w.read("book.ipynb")).cells[1].source[0], "if a:\n");
  }),
);

test(
  "a rule is turned off for the project, whose settings are created for that",
  w.step(async () => {
    await open("rule.bool", "f = a + ab\n", 1, 10);
    await sees(() => w.editor.locator(".squiggly-warning").count(), 1);
    await w.action("off for this project");
    await sees(() => w.editor.locator(".squiggly-warning").count(), 0);
    assert.match(w.read(".boolsp.toml"), /\[rules\]\nredundant-term = "off"\n$/);
    await w.command("boolsp: Open or Create Project Settings");
    await sees(tabs, ["rule.bool", ".boolsp.toml"]);
  }),
);
