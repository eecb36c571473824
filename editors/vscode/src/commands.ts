import * as vscode from "vscode";

import { applyFix } from "./edits";
import { tell } from "./messages";
import type { Results } from "./protocol";
import type { Server } from "./server";

/** Work that takes longer than this shows its progress, and can be cancelled. */
const patienceMs = 500;

/** Asks the server about the editor's selection. */
async function ask<Name extends keyof Results>(server: Server, name: Name, editor: vscode.TextEditor, form: "sop" | "pos"): Promise<Results[Name]> {
  const source = new vscode.CancellationTokenSource();
  const answer = server.execute(name, editor, { form }, source.token);
  const timer = setTimeout(() => {
    const progress = { location: vscode.ProgressLocation.Notification, title: "boolsp is working…", cancellable: true };
    void vscode.window.withProgress(progress, (_, token) => {
      token.onCancellationRequested(() => source.cancel());
      return Promise.allSettled([answer]);
    });
  }, patienceMs);
  try {
    return await answer;
  } catch (error) {
    throw source.token.isCancellationRequested ? new vscode.CancellationError() : error;
  } finally {
    clearTimeout(timer);
    source.dispose();
  }
}

export async function minimize(server: Server, editor: vscode.TextEditor, form: "sop" | "pos"): Promise<void> {
  const version = editor.document.version;
  const fix = await ask(server, "minimize", editor, form);
  if (fix.safety === "safe" || (await vscode.window.showWarningMessage("This rewrite needs your review.", { modal: true, detail: fix.title }, "Apply"))) {
    await applyFix(editor.document, version, fix);
  }
}

export async function explain(server: Server, editor: vscode.TextEditor): Promise<void> {
  await ask(server, "explain", editor, "sop");
}

/** Runs a command, and tells the user if it fails. */
export async function reporting(command: () => Promise<void>): Promise<void> {
  try {
    await command();
  } catch (error) {
    if (!(error instanceof vscode.CancellationError)) {
      tell("showErrorMessage", error);
    }
  }
}
