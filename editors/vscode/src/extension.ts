import * as vscode from "vscode";

import { explain, minimize, reporting } from "./commands";
import { LogicPanel } from "./logicPanel";
import { Server } from "./server";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = (running = new Server(context));
  const panel = new LogicPanel(context, server);
  const inEditor = (command: (editor: vscode.TextEditor) => Promise<void>) => () =>
    reporting(() => (panel.editor ? command(panel.editor) : Promise.reject(new Error("open a file, and put the cursor on an expression."))));
  const commands = {
    minimizeToSop: inEditor((editor) => minimize(server, editor, "sop")),
    minimizeToPos: inEditor((editor) => minimize(server, editor, "pos")),
    explainSelection: inEditor((editor) => explain(server, editor)),
    openPanel: () => panel.open(),
    showTests: () => panel.show("tests"),
    showCases: () => panel.show("cases"),
    restart: () => server.restart(),
    showOutput: () => server.output.show(true),
  };
  for (const [name, command] of Object.entries(commands)) {
    context.subscriptions.push(vscode.commands.registerCommand(`boolsp.${name}`, command));
  }
  return server.restart();
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}
