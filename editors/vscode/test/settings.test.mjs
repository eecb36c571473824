import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import { sees, Workbench } from "./workbench.mjs";

const w = new Workbench();
const untidy = "f = a + ab\n";
const errors = () => w.editor.locator(".squiggly-error").count();

before(async () => {
  w.write(".boolsp.toml", 'exclude = ["excluded.bool"]\n');
  w.write("excluded.bool", untidy);
  w.write("source.bool", untidy);
  w.configure({ "editor.codeActionsOnSave": { "source.fixAll.boolsp": "explicit" } });
  await w.start({ trusted: true });
});
after(() => w.stop());

/** Adds a comment to a file, saves it, and returns the first line of what has been saved. */
async function touchAndSave(name, comment) {
  await w.open(name);
  await w.hover("Prime implicants");
  await w.press("Escape");
  await w.press("Control+End");
  await w.page.keyboard.insertText(`# ${comment}\n`);
  await w.press("Control+Home");
  await w.press("Control+s");
  await sees(() => w.read(name), new RegExp(comment));
  return w.read(name).split("\n")[0];
}

test(
  "a typo in .boolsp.toml is marked there, and nothing is fixed on save until it is mended",
  w.step(async () => {
    assert.equal(await touchAndSave("excluded.bool", "before"), "f = a + ab");

    await w.open(".boolsp.toml");
    await w.press("Control+End");
    await w.page.keyboard.insertText('cots = "terms"');
    await w.press("Control+s");
    await sees(errors, 1);
    await w.notification("boolsp changes nothing on save until this is mended").waitFor();
    await w.goTo(2, 2);
    await w.hover("unknown key `cots`; the nearest is `cost`");

    assert.equal(await touchAndSave("excluded.bool", "meanwhile"), "f = a + ab");
    assert.equal(await w.editor.locator(".squiggly-warning").count(), 0);
    assert.equal(await touchAndSave("source.bool", "meanwhile"), "f = a + ab");

    await w.open(".boolsp.toml");
    await w.select(2, 1, 4);
    await w.page.keyboard.insertText("cost");
    await w.press("Control+s");
    await sees(errors, 0);
    assert.equal(await touchAndSave("source.bool", "mended"), "f = a");
  }),
);
