import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { after, before, test } from "node:test";

import { sees, Workbench } from "./workbench.mjs";

const w = new Workbench();
const mark = `${w.root}/ran`;

before(async () => {
  w.write("a.bool", "f = a + ab\n");
  w.configure({ "boolsp.path": `${w.folder}/own-server` });
  // A relative path of the user's own would lead into the workspace too.
  await w.start({ trusted: false, userSettings: { "boolsp.path": "./own-server" } });
  w.write("own-server", `#!/bin/sh\ntouch '${mark}'\nexec '${w.bundled}' "$@"\n`, 0o700);
});
after(() => w.stop());

test(
  "a workspace chooses the server only once it is trusted",
  w.step(async () => {
    await w.page.locator(".statusbar", { hasText: "Restricted Mode" }).waitFor();
    await w.open("a.bool");
    await w.hover("Prime implicants");
    assert.equal(existsSync(mark), false);

    await w.command("Workspaces: Manage Workspace Trust");
    await w.page.getByRole("button", { name: /^Trust/ }).first().click();
    await sees(() => existsSync(mark), true);
  }),
);
