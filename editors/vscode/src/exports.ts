import * as vscode from "vscode";

import { ask } from "./commands";
import type { Entry } from "./protocol";
import type { Server } from "./server";

async function pick<Choice extends Entry>(title: string, choices: Choice[]): Promise<Choice> {
  const items = choices.map((choice) => ({ label: choice.title, description: choice.id, choice }));
  const picked = await vscode.window.showQuickPick(items, { title, matchOnDescription: true });
  if (!picked) {
    throw new vscode.CancellationError();
  }
  return picked.choice;
}

/** Asks for a format and a form, and opens the export of the selection, or of the whole file. */
export async function exportAs(server: Server, editor: vscode.TextEditor): Promise<void> {
  const { formats, forms } = await server.menus();
  const format = await pick("Export as", formats);
  const fitting = forms.filter(({ id }) => !format.without.includes(id));
  const form = await pick(`Form of the ${format.title}`, fitting);
  const { name, text } = await ask(server, "export", editor, { format: format.id, form: form.id });
  await openUnsaved(editor.document.uri, name, format.extension, text);
}

/** Opens a text as a new file beside its source. Nothing is written until the user saves, and no file is replaced. */
export async function openUnsaved(source: vscode.Uri, name: string, extension: string, text: string): Promise<void> {
  const document = await vscode.workspace.openTextDocument(await freeName(source, name, extension));
  const edit = new vscode.WorkspaceEdit();
  edit.insert(document.uri, new vscode.Position(0, 0), text);
  await vscode.workspace.applyEdit(edit);
  await vscode.window.showTextDocument(document, { viewColumn: vscode.ViewColumn.Beside, selection: new vscode.Range(0, 0, 0, 0) });
}

async function freeName(source: vscode.Uri, name: string, extension: string): Promise<vscode.Uri> {
  const folder = source.scheme === "file" ? vscode.Uri.joinPath(source, "..") : vscode.workspace.workspaceFolders?.[0]?.uri;
  for (let number = 1; ; number++) {
    const base = `${name}${number > 1 ? `-${number}` : ""}${extension}`;
    const file = folder && vscode.Uri.joinPath(folder, base);
    const unsaved = file?.with({ scheme: "untitled" }) ?? vscode.Uri.from({ scheme: "untitled", path: base });
    const isOpen = vscode.workspace.textDocuments.some(({ uri }) => uri.path === unsaved.path);
    if (!isOpen && !(file && (await exists(file)))) {
      return unsaved;
    }
  }
}

function exists(file: vscode.Uri): Thenable<boolean> {
  return vscode.workspace.fs.stat(file).then(
    () => true,
    () => false,
  );
}
