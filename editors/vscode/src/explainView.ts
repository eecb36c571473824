import * as vscode from "vscode";

import { ask, reporting } from "./commands";
import { asRange } from "./edits";
import { openUnsaved } from "./exports";
import { reason } from "./messages";
import type { Entry, FromExplain, Range, Subject, ToExplain } from "./protocol";
import type { Place, Server } from "./server";
import { beside, loadPage } from "./webview";

const viewType = "boolsp.explain";
/** How long the text rests before the derivation follows an edit. */
const delayMs = 300;

function plain({ start, end }: Range): Range {
  return { start: { line: start.line, character: start.character }, end: { line: end.line, character: end.character } };
}

/** Returns where a position is after a change. One within the replaced text goes to the start of that. */
function moved(position: vscode.Position, { range, text }: vscode.TextDocumentContentChangeEvent): vscode.Position {
  if (position.isBefore(range.end)) {
    return position.isBefore(range.start) ? position : range.start;
  }
  const lines = text.split("\n");
  const line = position.line - range.end.line + range.start.line + lines.length - 1;
  const end = (lines.length === 1 ? range.start.character : 0) + (lines.at(-1)?.length ?? 0);
  return new vscode.Position(line, position.line === range.end.line ? end + position.character - range.end.character : position.character);
}

/** The one view of derivations. It stays with its function through edits and reloads. */
export class ExplainView {
  private panel: vscode.WebviewPanel | undefined;
  private subject: Subject | undefined;
  private timer: NodeJS.Timeout | undefined;
  private request: vscode.CancellationTokenSource | undefined;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    context.subscriptions.push(
      server.onExplain((subject) => this.show(subject)),
      server.onDidChange(() => this.schedule(delayMs)),
      vscode.workspace.onDidChangeTextDocument((event) => this.follow(event)),
      vscode.window.registerWebviewPanelSerializer(viewType, {
        deserializeWebviewPanel: (panel, subject: Subject | undefined) => {
          this.adopt(panel);
          this.subject = subject;
          return Promise.resolve();
        },
      }),
    );
  }

  /** Shows the derivation of the editor's selection. */
  explain({ document, selection }: Place, method?: string): void {
    this.show({ uri: document.uri.toString(), range: plain(selection), method, form: this.subject?.form ?? "sop" });
  }

  /** A method that the user has picked stays until another is. */
  private show(subject: Subject): void {
    this.subject = { ...subject, method: subject.method ?? this.subject?.method };
    if (this.panel) {
      this.panel.reveal(undefined, true);
      this.schedule(0);
    } else {
      const editor = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === subject.uri);
      this.adopt(vscode.window.createWebviewPanel(viewType, "Explain", beside(editor), { enableFindWidget: true }));
    }
  }

  private adopt(panel: vscode.WebviewPanel): void {
    this.panel?.dispose();
    this.panel = panel;
    panel.onDidDispose(() => {
      this.panel = this.subject = undefined;
      this.request?.cancel();
    });
    panel.webview.onDidReceiveMessage((message: FromExplain) => reporting(() => this.receive(message)));
    loadPage(this.context, panel.webview, "explain.js", `<header class="pickers"></header><main class="derivation"></main>`);
  }

  private follow({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (this.subject?.uri !== document.uri.toString() || contentChanges.length === 0) {
      return;
    }
    let { start, end } = asRange(this.subject.range);
    for (const change of contentChanges) {
      [start, end] = [moved(start, change), moved(end, change)];
    }
    this.subject = { ...this.subject, range: plain({ start, end }) };
    this.schedule(delayMs);
  }

  private async receive(message: FromExplain): Promise<void> {
    const { subject } = this;
    if (message.type === "latex" && subject) {
      const place = await placeOf(subject);
      const { text, problem } = await ask(this.server, "derive", place, { method: subject.method, form: subject.form, format: "latex" });
      if (problem !== undefined) {
        throw new Error(problem);
      }
      return openUnsaved(place.document.uri, "derivation", ".tex", text);
    }
    if (message.type === "choose" && subject) {
      this.subject = { ...subject, method: message.method, form: message.form };
    }
    this.schedule(0);
  }

  private schedule(afterMs: number): void {
    clearTimeout(this.timer);
    this.request?.cancel();
    // A hidden page is unloaded, and asks again when it is shown.
    if (this.panel?.visible) {
      this.timer = setTimeout(() => void this.refresh(), afterMs);
    }
  }

  private async refresh(): Promise<void> {
    const { subject, panel } = this;
    if (!subject || !panel) {
      return;
    }
    const { token } = (this.request = new vscode.CancellationTokenSource());
    let methods: Entry[] = [];
    let update: ToExplain;
    try {
      ({ methods } = await this.server.menus());
      const options = { method: subject.method, form: subject.form };
      update = { subject, methods, derivation: await this.server.execute("derive", await placeOf(subject), options, token) };
    } catch (error) {
      update = { subject, methods, message: reason(error) };
    }
    if (!token.isCancellationRequested) {
      if ("derivation" in update) {
        panel.title = `Explain ${update.derivation.name}`;
      }
      await panel.webview.postMessage(update);
    }
  }
}

async function placeOf({ uri, range }: Subject): Promise<Place> {
  return { document: await vscode.workspace.openTextDocument(vscode.Uri.parse(uri)), selection: asRange(range) };
}
