import * as vscode from "vscode";

import { offerToTerminals } from "./binary";
import { minimize, newFile, openSettingsFile, reporting } from "./commands";
import { ExplainView } from "./explainView";
import { exportAs } from "./exports";
import { LogicPanel } from "./logicPanel";
import { Server } from "./server";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): Promise<void> {
  offerToTerminals(context);
  const server = (running = new Server(context));
  const panel = new LogicPanel(context, server);
  const derivations = new ExplainView(context, server);
  const inEditor = (command: (editor: vscode.TextEditor) => Promise<void> | void) => () =>
    reporting(async () => {
      if (!panel.editor) {
        throw new Error("open a file, and put the cursor on an expression.");
      }
      await command(panel.editor);
    });
  const commands = {
    minimizeToSop: inEditor((editor) => minimize(server, editor, "sop")),
    minimizeToPos: inEditor((editor) => minimize(server, editor, "pos")),
    explainSelection: inEditor((editor) => derivations.explain(editor)),
    explainByLaws: inEditor((editor) => derivations.explain(editor, "laws")),
    exportAs: inEditor((editor) => exportAs(server, editor)),
    openPanel: () => panel.open(),
    showMap: () => panel.showPart("maps"),
    showTable: () => panel.showPart("table"),
    showCircuit: () => panel.showPart("circuits"),
    showTests: () => panel.show("tests"),
    showCases: () => panel.show("cases"),
    newFile: () => reporting(() => newFile(server)),
    openSettingsFile: () => reporting(() => openSettingsFile(server, panel.editor)),
    restart: () => server.restart(),
    showOutput: () => server.output.show(true),
  };
  for (const [name, command] of Object.entries(commands)) {
    context.subscriptions.push(vscode.commands.registerCommand(`boolsp.${name}`, command));
  }
  return server.startFor(vscode.workspace.textDocuments);
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}
