import * as vscode from "vscode";

import { mention } from "./messages";
import type { Fix, Range } from "./protocol";

export function asRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** Applies a fix that was made for one version of a document, and for no other. */
export async function applyFix(document: vscode.TextDocument, version: number, fix: Fix): Promise<void> {
  if (document.isClosed || document.version !== version) {
    throw new Error("the text has changed meanwhile. Try again.");
  }
  const edit = new vscode.WorkspaceEdit();
  for (const { range, newText } of fix.edits) {
    edit.replace(document.uri, asRange(range), newText);
  }
  if (fix.edits.length > 0 && !(await vscode.workspace.applyEdit(edit))) {
    throw new Error("the document has refused the edit. It may be read-only.");
  }
  mention(fix.title);
}
