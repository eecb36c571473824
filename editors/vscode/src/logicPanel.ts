import * as vscode from "vscode";

import { reporting } from "./commands";
import { applyFix } from "./edits";
import { reason } from "./messages";
import type { Cell, Fix, FromPanel, Part, Sheet, Tab, ToPanel } from "./protocol";
import { isSynchronized, type Server } from "./server";
import { beside, loadPage } from "./webview";

const viewType = "boolsp.logic";
/** How long the cursor rests before the panel follows it. */
const delayMs = 80;
/** A document that the server does not hold goes to it whole with each question, so a long one is not followed. */
const maxFollowedLength = 1_000_000;

function isFollowed(document: vscode.TextDocument): boolean {
  return isSynchronized(document) || document.offsetAt(new vscode.Position(document.lineCount, 0)) <= maxFollowedLength;
}

/** A sheet in the panel, with the version of the document that it describes. */
interface Shown {
  serial: number;
  sheet: Sheet;
  document: vscode.TextDocument;
  version: number;
}

/** The extension's side of the panel: it follows the cursor, and applies the form that is chosen. */
export class LogicPanel {
  private panel: vscode.WebviewPanel | undefined;
  private last = vscode.window.activeTextEditor;
  private shown: Shown | undefined;
  private tab: Tab = "inspect";
  private serial = 0;
  private appliedSerial: number | undefined;
  private timer: NodeJS.Timeout | undefined;
  private request: vscode.CancellationTokenSource | undefined;
  /** The part to bring into view with the next sheet. */
  private reveal: Part | undefined;
  /** Changes of cells take their turns, so that each starts from the text that the last has left. */
  private cellTurn = Promise.resolve();

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    context.subscriptions.push(
      server.onDidChange(() => this.schedule()),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
      vscode.window.onDidChangeVisibleTextEditors(() => this.schedule()),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => (textEditor === this.editor ? this.schedule() : undefined)),
      vscode.workspace.onDidChangeTextDocument(({ document }) => (document === this.editor?.document ? this.schedule() : undefined)),
      vscode.window.registerWebviewPanelSerializer(viewType, {
        deserializeWebviewPanel: (panel) => {
          this.adopt(panel);
          return Promise.resolve();
        },
      }),
    );
  }

  /** The editor that the user was last in. While the panel has the focus, there is no active one. */
  get editor(): vscode.TextEditor | undefined {
    const visible = vscode.window.visibleTextEditors;
    return visible.find((editor) => editor === this.last) ?? visible.find((editor) => editor.viewColumn !== undefined);
  }

  /** Opens the panel beside the editor. If it is open, it gets the keyboard. */
  open(): void {
    if (this.panel) {
      this.panel.reveal();
    } else {
      this.adopt(vscode.window.createWebviewPanel(viewType, "Logic", beside(this.editor)));
    }
  }

  /** Opens the panel on one of its tabs, and leaves the keyboard in the editor. */
  show(tab: Tab): void {
    this.tab = tab;
    if (this.panel) {
      this.panel.reveal(undefined, true);
      this.schedule();
    } else {
      this.open();
    }
  }

  /** Opens the panel with the keyboard on one part of the sheet. */
  showPart(part: Part): void {
    this.reveal = part;
    this.show("inspect");
    this.panel?.reveal();
  }

  private adopt(panel: vscode.WebviewPanel): void {
    this.panel?.dispose();
    this.panel = panel;
    panel.onDidDispose(() => {
      this.panel = this.shown = undefined;
      this.tab = "inspect";
      this.schedule();
    });
    panel.onDidChangeViewState(() => this.schedule());
    panel.webview.onDidReceiveMessage((message: FromPanel) => reporting(() => this.receive(message)));
    loadPage(this.context, panel.webview, "panel.js", `<nav role="tablist" aria-label="View"></nav><main role="tabpanel"></main>`);
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (editor && editor.document.uri.scheme !== "output") {
      this.last = editor;
      this.schedule();
    }
  }

  private async receive(message: FromPanel): Promise<void> {
    const { shown, editor } = this;
    if (message.type === "ready") {
      this.schedule();
    } else if (message.type === "revealed") {
      this.reveal = undefined;
    } else if (message.type === "tab") {
      this.tab = message.tab;
      this.schedule();
    } else if (message.type === "leave" && editor) {
      await vscode.window.showTextDocument(editor.document, editor.viewColumn);
    } else if (message.type === "apply" && shown?.serial === message.serial) {
      await this.apply(shown, message.form === "list" ? shown.sheet.asList : shown.sheet.forms[message.form]?.fix);
    } else if (message.type === "cell" && editor && editor.document === shown?.document) {
      this.cellTurn = this.cellTurn.then(() => reporting(() => this.setCell(editor, message.cell)));
    }
  }

  private async setCell(editor: vscode.TextEditor, cell: Cell): Promise<void> {
    const { version } = editor.document;
    await applyFix(editor.document, version, await this.server.execute("setCell", editor, cell));
  }

  /** Applies one fix of a sheet at most. A second request can come before the sheet is renewed, and is no error. */
  private async apply(shown: Shown, fix: Fix | undefined): Promise<void> {
    if (!fix || this.appliedSerial === shown.serial) {
      return;
    }
    this.appliedSerial = shown.serial;
    try {
      await applyFix(shown.document, shown.version, fix);
    } catch (error) {
      this.appliedSerial = undefined;
      throw error;
    }
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.request?.cancel();
    if (this.panel?.visible) {
      this.timer = setTimeout(() => void this.refresh(), delayMs);
    }
  }

  private async refresh(): Promise<void> {
    const { editor, tab } = this;
    const { token } = (this.request = new vscode.CancellationTokenSource());
    let update: ToPanel = { message: "there is no editor to follow" };
    let shown: typeof this.shown;
    if (editor && !isFollowed(editor.document)) {
      update = { message: `in this language the cursor is followed in files of up to ${maxFollowedLength.toLocaleString("en")} characters` };
    } else if (editor && tab !== "inspect") {
      update = await this.server.execute(tab, editor, {}, token).then(
        (report) => ({ report }),
        (error: unknown) => ({ message: reason(error) }),
      );
    } else if (editor) {
      const { document } = editor;
      const { version } = document;
      try {
        const sheet = await this.server.execute("inspect", editor, {}, token);
        const same = this.shown?.document === document && this.shown.version === version && JSON.stringify(this.shown.sheet) === JSON.stringify(sheet);
        update = { serial: same && this.shown ? this.shown.serial : ++this.serial, sheet };
        shown = { ...update, document, version };
      } catch (error) {
        update = { message: reason(error) };
      }
    }
    if (!token.isCancellationRequested) {
      this.shown = shown;
      await this.panel?.webview.postMessage({ ...update, tab, reveal: this.reveal });
    }
  }
}
