import * as vscode from "vscode";

import { applyFix } from "./edits";
import { tell } from "./messages";
import type { Options, Results } from "./protocol";
import type { Place, Server } from "./server";

/** Work that takes longer than this shows its progress, and can be cancelled. */
const patienceMs = 500;

/** Asks the server about a place. */
export async function ask<Name extends keyof Results>(server: Server, name: Name, place: Place, options: Options): Promise<Results[Name]> {
  const source = new vscode.CancellationTokenSource();
  const answer = server.execute(name, place, options, source.token);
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
  const fix = await ask(server, "minimize", editor, { form });
  if (fix.safety === "safe" || (await vscode.window.showWarningMessage("This rewrite needs your review.", { modal: true, detail: fix.title }, "Apply"))) {
    await applyFix(editor.document, version, fix);
  }
}

/** Opens the sample as a new file, with the cursor on its first function. */
export async function newFile(server: Server): Promise<void> {
  const content = await server.sample();
  const document = await vscode.workspace.openTextDocument({ language: "bool", content });
  const first = document.positionAt(content.search(/^\w/m));
  // A walkthrough stays in sight, so that its next steps can work on the file.
  const beside = vscode.window.tabGroups.activeTabGroup.activeTab !== undefined && vscode.window.activeTextEditor === undefined;
  await vscode.window.showTextDocument(document, {
    selection: new vscode.Range(first, first),
    viewColumn: beside ? vscode.ViewColumn.Beside : undefined,
  });
}

export async function openSettingsFile(server: Server, editor: vscode.TextEditor | undefined): Promise<void> {
  await vscode.window.showTextDocument(await server.settingsFile(editor?.document));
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
