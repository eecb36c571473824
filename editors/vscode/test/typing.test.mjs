// What a new user does first: typing, and clicking twice. Suggestions and completions have their default settings.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import { eventually, sees, texts, Workbench } from "./workbench.mjs";

const w = new Workbench();

/** The pause between keys. Suggestions open 10 ms after one, so they are there for the next. */
const keyDelayMs = 120;

before(async () => {
  w.write("first.bool", "f = a + ab\n");
  await w.start({ trusted: true });
  await w.open("first.bool");
  // The server must be running, or it would offer nothing.
  await sees(() => w.editor.locator(".squiggly-warning").count(), 1);
});
after(() => w.stop());

const suggestion = (label) => w.page.locator(".suggest-widget.visible .monaco-list-row", { hasText: label }).first();
const panel = (selector) => w.webview.locator(selector);

async function openEmpty(name) {
  w.write(name, "");
  await w.open(name);
  await w.editor.click();
}

function type(text) {
  return w.page.keyboard.type(text, { delay: keyDelayMs });
}

/** Types a text whose last word opens a suggestion. A busy editor may skip that, and then gets the last key again. */
async function typeUntilSuggested(text, label) {
  await type(text);
  await eventually(async () => {
    if (!(await suggestion(label).isVisible())) {
      await w.press("Backspace");
      await type(text.at(-1));
      await suggestion(label).waitFor({ timeout: 3000 });
    }
  });
}

async function seesSaved(name, want) {
  await w.press("Control+s");
  await sees(() => w.read(name), want);
}

test(
  "Enter breaks the line, whatever is suggested",
  w.step(async () => {
    await openEmpty("typed.bool");
    await typeUntilSuggested("y = ab + d", "dontcares");
    await w.screenshot("typing");
    const rest = ["", "z = a + b", "w = bc", "carry = w + s", "v = car", "table a | t", "- 1", "end", "share y, z", ""];
    await type(rest.join("\n"));
    await seesSaved("typed.bool", "y = ab + d" + rest.join("\n"));

    await openEmpty("typed.pla");
    const rows = [".i 2", ".o 1", ".ilb enable en", ".ob e", "1- 1", ".e", ""].join("\n");
    await type(rows);
    await seesSaved("typed.pla", rows);
  }),
);

test(
  "Tab takes a suggestion",
  w.step(async () => {
    await openEmpty("completed.bool");
    await typeUntilSuggested("vars enable, reset\ny = ena", "enable");
    await w.press("Tab");
    await seesSaved("completed.bool", "vars enable, reset\ny = enable");
  }),
);

test(
  "a double click applies a form once, and the panel says that this drops the don't-cares",
  w.step(async () => {
    w.write("free.bool", "f(a, b, c, d) = m(5, 7, 13, 14) + d(15)\n");
    await w.open("free.bool");
    await w.command("boolsp: Open Logic Panel");
    await sees(async () => (await texts(panel(".caveat")))[0], "Applying it drops the don't-cares.");
    await w.screenshot("panel-dont-cares");
    await panel(".apply").first().dblclick();
    await sees(() => w.line(1), "f(a, b, c, d) = abc + bd");
    await sees(async () => (await texts(panel(".grade")))[0], "as written");
    assert.deepEqual(await texts(w.page.locator(".notification-toast", { hasText: "boolsp" })), []);
  }),
);
