// Starts code-server with the packaged extension, opens it in headless Chromium, and acts in it as a user would.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { chromium } from "playwright-core";

const patienceMs = 30_000;
const screenshots = path.join(import.meta.dirname, "../../../bin/screenshots");

function named(variable) {
  return process.env[variable] || assert.fail(`${variable} is not set; run the tests with \`make test\``);
}

/** Repeats a check until it passes, and fails with its last complaint. */
export async function eventually(check) {
  for (const end = Date.now() + patienceMs; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) {
        throw error;
      }
    }
  }
}

/** Waits until what is read equals a value, or matches a pattern. */
export function sees(read, want) {
  return eventually(async () => (want instanceof RegExp ? assert.match(await read(), want) : assert.deepEqual(await read(), want)));
}

/** The editor draws spaces as non-breaking ones. */
export async function texts(locator) {
  return (await locator.allTextContents()).map((text) => text.replaceAll("\u00A0", " ").replaceAll("\u200A", ""));
}

const baseSettings = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Light Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.activityBar.location": "hidden",
  "workbench.editor.enablePreview": false,
  "window.commandCenter": false,
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "editor.occurrencesHighlight": "off",
  "breadcrumbs.enabled": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "extensions.ignoreRecommendations": true,
  "security.workspace.trust.startupPrompt": "never",
};

export class Workbench {
  root = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "boolsp-vscode-")));
  folder = path.join(this.root, "project");
  complaints = [];

  write(name, text, mode) {
    const file = path.join(this.folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { mode });
    return file;
  }

  read(name) {
    return fs.readFileSync(path.join(this.folder, name), "utf8");
  }

  /** Replaces the workspace's settings. code-server does not watch the file of the user's. */
  configure(settings) {
    this.write(".vscode/settings.json", JSON.stringify(settings));
  }

  /** The server inside the installed extension. */
  get bundled() {
    const extensions = path.join(this.root, "extensions");
    return path.join(extensions, fs.readdirSync(extensions).find((name) => name.startsWith("boolsp.")), "dist", "boolsp");
  }

  /** The processes of that server. */
  servers() {
    const all = execFileSync("ps", ["-A", "-ww", "-o", "pid=,command="], { encoding: "utf8" }).split("\n");
    return all.filter((line) => line.includes(`${this.bundled} lsp`)).map((line) => Number.parseInt(line));
  }

  async start({ trusted, userSettings }) {
    this.write("../data/User/settings.json", JSON.stringify({ ...baseSettings, ...userSettings }));
    const program = named("BOOLSP_TEST_CODE_SERVER");
    const config = this.write("../config.yaml", "auth: none\n");
    const places = ["--config", config, "--user-data-dir", path.join(this.root, "data"), "--extensions-dir", path.join(this.root, "extensions")];
    const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: this.root, TMPDIR: this.root };
    delete env.VSCODE_IPC_HOOK_CLI;
    delete env.PORT;
    execFileSync(program, [...places, "--install-extension", named("BOOLSP_TEST_VSIX")], { env });
    const flags = ["--bind-addr", "127.0.0.1:0", "--disable-telemetry", "--disable-update-check", "--disable-proxy"];
    this.server = spawn(program, [...places, ...flags, ...(trusted ? ["--disable-workspace-trust"] : [])], { env, detached: true });
    let log = "";
    for (const stream of [this.server.stdout, this.server.stderr]) {
      stream.on("data", (chunk) => (log += chunk));
    }
    const address = await eventually(() => /http:\/\/127\.0\.0\.1:\d+/.exec(log)?.[0] ?? assert.fail(`code-server has not started:\n${log}`));

    this.browser = await chromium.launch({
      executablePath: named("BOOLSP_TEST_CHROMIUM"),
      args: ["--disable-gpu", "--disable-quic", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    this.page = await this.browser.newPage({ viewport: { width: 1280, height: 820 } });
    this.page.setDefaultTimeout(patienceMs);
    this.page.on("console", (message) => {
      if (/Content Security Policy/.test(message.text())) {
        this.complaints.push(message.text());
      }
    });
    await this.page.goto(`${address}/?folder=${encodeURIComponent(this.folder)}`);
    await this.page.locator(".explorer-item").first().waitFor();
    await this.command("View: Toggle Primary Side Bar Visibility");
  }

  /** Reloads the window as its command does, which first stores what is open. */
  async reload() {
    await Promise.all([this.page.waitForEvent("load"), this.command("Developer: Reload Window")]);
  }

  async stop() {
    await this.browser?.close();
    if (this.server?.exitCode === null) {
      process.kill(-this.server.pid, "SIGKILL");
      await once(this.server, "exit");
    }
    fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }

  press(keys) {
    return this.page.keyboard.press(keys.replace("Control", "ControlOrMeta"));
  }

  /** Types into the palette, and takes the entry that has the label. */
  async pick(typed, label) {
    const palette = this.page.locator(".quick-input-widget");
    await eventually(async () => {
      await this.press("F1");
      await palette.locator("input").first().fill(typed, { timeout: 2000 });
      await palette.locator(".monaco-list-row.focused", { hasText: label }).waitFor({ timeout: 3000 });
    });
    await this.press("Enter");
  }

  command(title) {
    return this.pick(`>${title}`, title);
  }

  get editor() {
    return this.page.locator(".editor-group-container").first().locator(".editor-instance > .monaco-editor");
  }

  async open(name) {
    await this.command("View: Focus First Editor Group");
    await this.pick(path.join(this.folder, name), name);
    await sees(() => this.editor.getAttribute("data-uri"), new RegExp(`/${name}$`));
  }

  /** The lines as they are drawn, with their inlay hints. */
  lines() {
    return this.editor.locator(".view-line").evaluateAll((lines) =>
      lines.sort((a, b) => a.offsetTop - b.offsetTop).map((line) => line.textContent.replaceAll("\u00A0", " ").replaceAll("\u200A", " ")),
    );
  }

  /** One of those, without the verdict that an edited condition has until it is saved. */
  async line(number) {
    return (await this.lines())[number - 1]?.replace(/ Δ \w+\*?/g, "");
  }

  async goTo(line, column) {
    await this.pick(`:${line}:${column}`, new RegExp(`line ${line}\\b`));
    await sees(() => this.page.locator('[id="status.editor.selection"]').textContent(), new RegExp(`Ln ${line}, `));
  }

  async select(line, column, length) {
    await this.goTo(line, column);
    for (let i = 0; i < length; i++) {
      await this.press("Shift+ArrowRight");
    }
  }

  /** Opens the hover at the cursor. */
  async hover(want) {
    const hover = this.editor.locator(".monaco-hover:visible");
    await eventually(async () => {
      await this.press("Escape");
      await this.command("Show or Focus Hover");
      await hover.filter({ hasText: want }).waitFor({ timeout: 3000 });
    });
    return hover;
  }

  /** Takes a code action that need not be the first of the list. */
  async action(title) {
    const row = this.page.locator(".action-widget .monaco-list-row", { hasText: title });
    await eventually(async () => {
      await this.press("Escape");
      await this.press("Control+.");
      await row.waitFor({ timeout: 3000 });
    });
    while (!(await row.getAttribute("class")).includes("focused")) {
      await this.press("ArrowDown");
    }
    await this.press("Enter");
  }

  async quickFix(title) {
    const menu = this.page.locator(".action-widget");
    await eventually(async () => {
      await this.press("Escape");
      await this.press("Control+.");
      await menu.locator(".monaco-list-row.focused", { hasText: title }).waitFor({ timeout: 3000 });
    });
    await this.press("Enter");
  }

  /** The page of the logic panel, or of a preview. */
  get webview() {
    return this.page.frameLocator("iframe.webview.ready:visible").frameLocator("#active-frame");
  }

  notification(text) {
    return this.page.locator(".notification-toast", { hasText: text }).first();
  }

  screenshot(name, options = {}) {
    return this.page.screenshot({ path: path.join(screenshots, `${name}.png`), ...options });
  }

  /** Throws away the files that were never saved, for which `Save All` would ask for a name. */
  async discardUntitled() {
    const tabs = this.page.locator('.tab[data-resource-name^="Untitled-"]');
    await eventually(async () => {
      if ((await tabs.count()) > 0) {
        await tabs.first().click({ timeout: 2000 });
        await this.command("View: Revert and Close Editor");
        assert.equal(await tabs.count(), 0);
      }
    });
  }

  /** Returns a test that leaves a picture behind if it fails, and starts with nothing open. */
  step(test) {
    return async (context) => {
      try {
        await this.page.locator(".part.statusbar").click({ position: { x: 700, y: 10 }, force: true });
        await this.press("Escape");
        await this.command("Notifications: Clear All Notifications");
        await this.discardUntitled();
        await this.command("File: Save All");
        await sees(() => this.page.locator(".tab.dirty").count(), 0);
        await this.command("View: Close All Editor Groups");
        await test();
      } catch (error) {
        await this.screenshot(`failed-${context.name.replaceAll(/\W+/g, "-")}`);
        throw error;
      }
    };
  }
}
