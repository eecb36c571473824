import { randomBytes } from "node:crypto";
import * as vscode from "vscode";

/** Loads a page that may run one of the extension's scripts and nothing else. The body is the extension's own markup. */
export function loadPage(context: vscode.ExtensionContext, webview: vscode.Webview, script: string, body: string): void {
  const folder = vscode.Uri.joinPath(context.extensionUri, "dist");
  const nonce = randomBytes(16).toString("base64");
  const resource = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'`;
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="${resource("panel.css")}">
<title>boolsp</title>
</head>
<body>${body}<script nonce="${nonce}" src="${resource(script)}"></script></body>
</html>`;
}

/** Returns the place for a view that must not hide an editor. That need not be the active one, as when a walkthrough is. */
export function beside(editor: vscode.TextEditor | undefined): { viewColumn: vscode.ViewColumn; preserveFocus: boolean } {
  const column = vscode.window.activeTextEditor ? undefined : editor?.viewColumn;
  // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- Columns are numbered from the left.
  return { viewColumn: column === undefined ? vscode.ViewColumn.Beside : column + 1, preserveFocus: true };
}
