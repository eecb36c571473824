import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { URL } from "node:url";

import { eventually, sees, texts, Workbench } from "./workbench.mjs";

const w = new Workbench();

const adder = `# A full adder.
sum = a ^ b ^ c
carry = ab + ac + bc + abc

# Segment e of a seven-segment display.
e(w, x, y, z) = m(0, 2, 6, 8) + d(10-15)

# Segment g.
g(w, x, y, z) = m(2-6, 8, 9) + d(10-15)

ready = valid && !busy || valid && flush
`;

const program = `package p

func f(a, b bool, s string, next func() bool) {
    println(a || a && b)
    println(s == "<img src=x>" || b && a)
    println((a || b) && next())
    println(s == "<b>" || a)
}
`;

before(async () => {
  w.write("adder.bool", adder);
  w.configure({});
  await w.start({ trusted: true });
});
after(() => w.stop());

const panel = (selector) => w.webview.locator(selector);
const heading = () => panel("h1").textContent({ timeout: 1000 });
const lit = () => panel(".map.shown .lit").evaluateAll((cells) => cells.map((cell) => cell.dataset.cube).sort());
const underlined = () => w.editor.locator(".squiggly-warning").count();

async function openWithPanel(name, text, line, column) {
  w.write(name, text);
  await w.open(name);
  await w.goTo(line, column);
  await w.command("boolsp: Open Logic Panel");
}

test(
  "a .bool file has a diagnostic, an inlay hint, a hover and a quick fix",
  w.step(async () => {
    w.write("fix.bool", adder);
    await w.open("fix.bool");
    await sees(underlined, 1);
    await sees(() => w.line(3), "carry = ab + ac + bc + abc ≡ ab + ac + bc");
    await w.goTo(3, 25);
    const hover = await w.hover("Prime implicants");
    assert.match(await hover.textContent(), /`abc` is redundant: `ab` already covers it/);
    assert.deepEqual(await texts(hover.locator("li")), ["ab (essential)", "ac (essential)", "bc (essential)"]);
    await w.quickFix("Remove `abc`");
    await sees(() => w.line(3), "carry = ab + ac + bc");
    await sees(underlined, 0);
  }),
);

test(
  "a .bool file is formatted and renamed and shows its costs, and a PLA loses a redundant row",
  w.step(async () => {
    w.write("edit.bool", "vars a,b,c\nf=ab'c+a'b\n");
    await w.open("edit.bool");
    await sees(async () => (await texts(w.editor.locator(".codelens-decoration a"))).map((lens) => lens.replace(/\s/g, " ")), [
      "2 terms, 5 literals: minimal SOP",
    ]);
    await w.command("Format Document");
    await sees(() => w.line(2), "f = ab'c + a'b");
    await w.goTo(2, 6);
    await w.press("F2");
    const box = w.editor.locator(".rename-input");
    await sees(() => box.inputValue({ timeout: 1000 }), "b");
    await box.fill("y");
    await w.press("Enter");
    await sees(() => w.line(2), "f = ay'c + a'y");

    w.write("rows.pla", ".i 2\n.o 1\n1- 1\n11 1\n.e\n");
    await w.open("rows.pla");
    await sees(underlined, 1);
    await w.goTo(4, 2);
    await w.quickFix("Remove this row");
    await sees(() => w.line(4), ".e");
  }),
);

test(
  "a Go file has them too",
  w.step(async () => {
    w.write("fix.go", program);
    await w.open("fix.go");
    await sees(underlined, 1);
    await sees(() => w.line(4), "    println(a || a && b ≡ a)");
    await w.goTo(5, 32);
    let hover = await w.hover("Prime implicants");
    assert.deepEqual((await texts(hover.locator("li"))).slice(0, 2), ['s == "<img src=x>"', "b and a"]);
    assert.equal(await hover.locator("img").count(), 0);
    await w.goTo(4, 20);
    hover = await w.hover("Prime implicants");
    assert.match(await hover.textContent(), /`a && b` is redundant/);
    assert.deepEqual(await texts(hover.locator("li")), ["a", "a (essential)"]);
    await w.quickFix("Remove `a && b`");
    await sees(() => w.line(4), "    println(a)");
  }),
);

test(
  "so have Python, and Verilog without an extension for it",
  w.step(async () => {
    for (const [name, frame, condition, term] of [
      ["fix.py", "if @: pass", "a or a and b", "a and b"],
      ["fix.sv", "module m(input a, b); wire z = @; endmodule", "a | a & b", "a & b"],
    ]) {
      w.write(name, frame.replace("@", condition) + "\n");
      await w.open(name);
      await sees(underlined, 1);
      await w.goTo(1, frame.indexOf("@") + condition.length);
      await w.quickFix(`Remove \`${term}\``);
      await sees(() => w.line(1), frame.replace("@", "a"));
    }
  }),
);

const prices = `package p

func price(kind string, age int, member bool) int {
    if kind == "<b>" || age < 6 && member {
        return 0
    } else if kind == "adult" && age >= 18 {
        return 9
    }
    if member {
        return 1
    } else {
        return 2
    }
}

func free(age int) bool {
    if age < 6 { return true }
    return false
}
`;

test(
  "a condition has its meaning, tests and cases, and an edit gets a verdict",
  w.step(async () => {
    await openWithPanel("prices.go", prices, 4, 23);
    await sees(() => w.line(18), "    return false ≡ return age < 6");
    assert.deepEqual((await texts((await w.hover("True when any of")).locator("li"))).slice(0, 2), ['kind == "<b>"', "age < 6 and member"]);
    await w.screenshot("meaning");
    await w.press("Escape");

    await w.command("boolsp: Show MC/DC Tests");
    await sees(() => texts(panel(".report th")), ["#", 'kind == "<b>"', "age < 6", "member", "result", "for example"]);
    assert.equal(await panel(".report tbody tr").count(), 4);
    assert.match(await panel("pre").textContent(), /func TestDecide/);
    await w.screenshot("tests");
    await panel('[data-tab="tests"]').click();
    await w.press("ArrowRight");
    await sees(heading, "Cases of the chain on line 4");
    await sees(() => texts(panel("main > p")), ["All cases are covered."]);
    await w.screenshot("cases");

    await w.editor.click();
    await w.goTo(9, 9);
    await w.action("Invert the `if`");
    await sees(async () => (await w.lines()).slice(8, 10), ["    if !member Δ equal {", "        return 2"]);
    await w.select(6, 41, 2);
    await w.page.keyboard.type("21");
    await sees(async () => (await w.lines())[5], '    } else if kind == "adult" && age >= 21 Δ stricter {');
    await w.press("Control+s");
    await sees(async () => (await w.lines())[8], "    if !member {");
  }),
);

test(
  "the panel and the hover follow the theme",
  w.step(async () => {
    await openWithPanel("adder.bool", adder, 9, 1);
    await sees(heading, "g(w, x, y, z)");
    const themes = { dark: "Dark Modern", contrast: "Default High Contrast", light: "Light Modern" };
    for (const [name, theme] of Object.entries(themes)) {
      w.configure({ "workbench.colorTheme": theme });
      const bright = async (selector, property) => {
        const colour = await panel(selector).first().evaluate((part, property) => getComputedStyle(part)[property], property);
        return colour.match(/\d+/g).slice(0, 3).reduce((sum, part) => sum + Number(part), 0) > 384;
      };
      const dark = name !== "light";
      await sees(() => panel("body").getAttribute("class"), { dark: /vscode-dark/, contrast: /vscode-high-contrast/, light: /vscode-light/ }[name]);
      await sees(() => Promise.all([bright("h1", "color"), bright("svg .c0", "color"), bright("svg .paper", "fill")]), [dark, dark, !dark]);
      await w.editor.click();
      await w.goTo(9, 1);
      await sees(heading, "g(w, x, y, z)");
      await panel(".form .term").nth(1).hover();
      await sees(async () => (await lit()).length > 0, true);
      await w.screenshot(`panel-${name}`);
      await w.goTo(3, 25);
      await w.hover("Prime implicants");
      await sees(heading, "carry(a, b, c)");
      await w.screenshot(`hover-${name}`);
      await w.press("Escape");
    }
  }),
);

test(
  "the panel follows the cursor in a .bool file, lights cells and applies a form",
  w.step(async () => {
    await openWithPanel("panel.bool", adder, 3, 1);
    await sees(heading, "carry(a, b, c)");
    assert.deepEqual(await texts(panel(".primes .term code")), ["ab", "ac", "bc"]);
    assert.deepEqual((await texts(panel("tbody .output"))).join(""), "00010111");
    assert.equal(await panel(".map.shown .cell").count(), 8);

    await panel(".primes .term").nth(2).hover();
    await sees(lit, ["011", "111"]);
    assert.deepEqual(await texts(panel("tr.lit th")), ["3", "7"]);
    await panel(".form").nth(1).locator(".term").first().hover();
    await sees(lit, ["000", "001"]);
    assert.match(await panel(".map.shown figcaption").textContent(), /POS/);
    assert.equal(await panel(".circuit.shown .gate.or").count(), 3);

    assert.deepEqual(await texts(panel(".grade")), ["safe", "safe"]);
    await panel(".apply").nth(1).click();
    await sees(() => w.line(3), "carry = (a + b)(a + c)(b + c)");
    await sees(() => texts(panel(".grade")), ["safe", "as written"]);

    await w.editor.click();
    await w.goTo(6, 1);
    await sees(heading, "e(w, x, y, z)");
    await w.goTo(1, 1);
    await sees(() => texts(panel(".message")), ["There is no condition at this place."]);
    await w.goTo(2, 16);
    await w.page.keyboard.type(" + ");
    await sees(() => texts(panel(".message")), ["Line 2: expected an operand after +."]);
    await w.page.keyboard.type("x");
    await sees(heading, "sum(a, b, c, x)");
  }),
);

test(
  "the panel works by keyboard",
  w.step(async () => {
    await openWithPanel("keys.bool", adder, 3, 1);
    await sees(heading, "carry(a, b, c)");
    await w.command("boolsp: Open Logic Panel");
    await sees(() => panel("body").evaluate(() => document.hasFocus()), true);
    // The first stops are the row of tabs, the map and the button below it.
    for (const key of ["Tab", "Tab", "Tab", "Tab"]) {
      await w.press(key);
    }
    await sees(lit, ["110", "111"]);
    await w.press("ArrowRight");
    await sees(lit, ["101", "111"]);
    // The primes, the first form's button and its terms are one stop each.
    for (const key of ["Tab", "Tab", "Tab"]) {
      await w.press(key);
    }
    await w.press("Enter");
    await sees(() => w.line(3), "carry = (a + b)(a + c)(b + c)");
    await sees(() => texts(panel(".form:focus h3")), ["Minimal POS"]);
    await w.press("Escape");
    await w.editor.and(w.page.locator(".focused")).waitFor();
  }),
);

test(
  "the panel follows the cursor in Go, grades its forms, and shows text as text",
  w.step(async () => {
    await openWithPanel("panel.go", program, 4, 1);
    await sees(heading, "a || a && b");
    await w.goTo(5, 14);
    await sees(heading, 's == "<img src=x>" || b && a');
    assert.deepEqual(await texts(panel("dd")), ['s == "<img src=x>"', "b", "a"]);
    assert.equal(await panel("img").count(), 0);
    await w.screenshot("panel-go");
    await w.goTo(7, 14);
    await sees(heading, 's == "<b>" || a');
    assert.ok((await texts(panel(".map.shown text"))).includes('s == "<b>"'));
    assert.equal(await panel("b").count(), 0);

    await w.goTo(6, 14);
    await sees(() => texts(panel(".grade")), ["review", "as written"]);
    assert.deepEqual(await texts(panel(".caveat")), ["Assumes next() has no side effects."]);
    await w.screenshot("panel-review");
    await panel(".apply").click();
    await sees(() => w.line(6), "    println(a && next() || b && next())");

    assert.deepEqual(w.complaints, []);
    const ran = await panel("body").evaluate((body) => {
      body.append(Object.assign(document.createElement("script"), { textContent: "document.title = 'ran'" }));
      return document.title === "ran";
    });
    assert.equal(ran, false);
    await eventually(() => assert.match(w.complaints.join(), /script-src/));
  }),
);

test(
  "a selection is minimized in any file",
  w.step(async () => {
    w.write("notes.md", "So ab + ac holds, as does $x + x'y$.\n");
    await w.open("notes.md");
    await w.select(1, 4, 7);
    await w.command("boolsp: Minimize to POS");
    await sees(() => w.line(1), "So a(b + c) holds, as does $x + x'y$.");
    await w.goTo(1, 30);
    await w.command("boolsp: Minimize to SOP");
    await sees(() => w.line(1), "So a(b + c) holds, as does $x + y$.");
    await w.command("boolsp: Open Logic Panel");
    await sees(heading, "f(x, y)");

    w.write("paper.tex", "\\[ F = \\overline{A} B + A B \\]\n\\[ G = A + + B \\]\n");
    await w.open("paper.tex");
    await w.command("boolsp: Minimize to SOP");
    await sees(() => w.line(1), "\\[ F = B \\]");
    await w.goTo(2, 5);
    await w.command("boolsp: Minimize to SOP");
    await w.notification("line 2: expected an operand").waitFor();

    w.write("job.rb", "run if a && b || a && !b\n");
    await w.open("job.rb");
    await w.select(1, 8, 17);
    await w.command("boolsp: Minimize to SOP");
    const dialog = w.page.locator(".monaco-dialog-box", { hasText: "assumes that each name is a Boolean variable" });
    await dialog.getByRole("button", { name: "Apply" }).click();
    await sees(() => w.line(1), "run if a");
  }),
);

test(
  "settings apply to the running server, and a derivation opens",
  w.step(async () => {
    await openWithPanel("adder.bool", adder, 3, 1);
    await sees(heading, "carry(a, b, c)");
    const servers = w.servers();
    w.configure({ "boolsp.method": "prasad" });
    await sees(() => panel(".cost").first().textContent(), "3 terms, 6 literals, by prasad");
    assert.deepEqual(w.servers(), servers);
    await w.command("View: Close Editors in Other Groups");
    await w.command("boolsp: Explain Step by Step");
    await sees(heading, "carry(a, b, c) by Prasad's Method I");
    w.configure({});
  }),
);

test(
  "a project's settings hold until the editor's override them",
  w.step(async () => {
    w.write(".boolsp.toml", "hazards = true\n");
    w.write("mux.bool", "y = ab + a'c\n");
    await w.open("mux.bool");
    await sees(underlined, 1);
    w.configure({ "boolsp.hazards": false });
    await sees(underlined, 0);
    w.configure({});
    await sees(underlined, 1);
    w.write(".boolsp.toml", "");
    await sees(underlined, 0);
  }),
);

test(
  "saving applies the safe fixes",
  w.step(async () => {
    w.configure({ "editor.codeActionsOnSave": { "source.fixAll.boolsp": "explicit" } });
    w.write("save.bool", "f = a + ab\ng = x + xy\n");
    await w.open("save.bool");
    await sees(underlined, 2);
    await eventually(async () => {
      await w.press("Control+s");
      assert.equal(w.read("save.bool"), "f = a\ng = x\n");
    });
    w.configure({});
  }),
);

test(
  "a .bool file has colours, comments, brackets and snippets",
  w.step(async () => {
    w.write("new.bool", "vars a, n[7:0] # note\nf = a and true\n\n\n\nlet h = n == 0x1F\n");
    await w.open("new.bool");
    const colour = (text) => w.editor.locator(".view-line span span", { hasText: text }).first().evaluate((span) => getComputedStyle(span).color);
    await sees(async () => new Set(await Promise.all(["vars", "note", /^f$/, /^a$/, "true"].map(colour))).size, 5);
    await sees(async () => (await colour("let")) === (await colour("vars")) && (await colour("0x1F")) !== (await colour(/^a$/)), true);
    await w.goTo(2, 1);
    await w.press("Control+/");
    await sees(() => w.line(2), "# f = a and true");
    await w.goTo(3, 1);
    await w.page.keyboard.type("g = a'(");
    await sees(() => w.line(3), "g = a'()");
    await w.press("End");
    await w.press("Enter");
    await w.page.keyboard.type("minterms");
    await w.press("Control+Space");
    await w.page.locator(".suggest-widget .monaco-list-row.focused", { hasText: "minterms" }).waitFor();
    await w.press("Tab");
    await sees(() => w.line(4), "f(a, b, c) = m(1, 3) ≡ a'c");
  }),
);

test(
  "a crashed server is started again, and then says what to do",
  w.step(async () => {
    await w.open("adder.bool");
    const kill = async () => {
      const [server] = await eventually(() => (w.servers().length === 1 ? w.servers() : assert.fail("there is not just one server")));
      await sees(underlined, 1);
      process.kill(server, "SIGKILL");
      await sees(() => w.servers().includes(server), false);
    };
    await kill();
    await w.notification("has crashed, and is started again").waitFor();
    await kill();
    await kill();
    await sees(underlined, 0);
    await w.notification("crashed 3 times").getByRole("button", { name: "Restart Server" }).click();
    await sees(underlined, 1);

    const [server] = w.servers();
    await w.command("boolsp: Restart Server");
    await sees(() => w.servers().map((other) => other === server), [false]);
    await sees(underlined, 1);
    await w.command("boolsp: Show Output");
    await sees(async () => (await texts(w.page.locator(".output-view .view-lines"))).join(), /Starting .*boolsp/);
  }),
);

test(
  "a missing server says what to do",
  w.step(async () => {
    await w.open("adder.bool");
    w.configure({ "boolsp.path": "/nowhere/boolsp" });
    await w.notification("/nowhere/boolsp does not exist. Correct the setting boolsp.path").waitFor();
    await sees(underlined, 0);
    w.configure({ "boolsp.path": w.write("other", "#!/bin/sh\necho other\n", 0o700) });
    await w.notification("is not boolsp").waitFor();
    w.configure({});
    await sees(underlined, 1);
  }),
);

test(
  "Vue, Svelte and PHP are checked without an extension of their own",
  w.step(async () => {
    for (const [name, source, fixed] of [
      ["Card.vue", '<template><p v-if="a || a && b"/></template>', '<template><p v-if="a"/></template>'],
      ["Card.svelte", "<p>some text</p>{#if a || a && b}x{/if}", "<p>some text</p>{#if a}x{/if}"],
      ["card.php", "<?php if ($a || $a && $b) f();", "<?php if ($a) f();"],
    ]) {
      w.write(name, `${source}\n`);
      await w.open(name);
      await sees(underlined, 1);
      await w.goTo(1, source.indexOf("&&") + 1);
      await w.quickFix("Remove");
      await sees(() => w.line(1), fixed);
    }
  }),
);

test(
  "the README's bug has its quick fix",
  w.step(async () => {
    w.write("orders.js", readFileSync(new URL("../../../docs/examples/orders.js", import.meta.url), "utf8"));
    await w.open("orders.js");
    await sees(underlined, 1);
    await w.goTo(3, 9);
    const menu = w.page.locator(".action-widget");
    await eventually(async () => {
      await w.press("Escape");
      await w.press("Control+.");
      await menu.locator(".monaco-list-row.focused", { hasText: "Change to" }).waitFor({ timeout: 3000 });
    });
    const { x, y, width } = await w.editor.boundingBox();
    await w.screenshot("quick-fix", { clip: { x, y, width: Math.min(width, 860), height: 165 } });
    await w.press("Enter");
    await sees(underlined, 0);
  }),
);
