import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";

import { activationEvents } from "../package.json";
import { configuredBinary, findBinary } from "./binary";
import { reason, tell, Trouble } from "./messages";
import type { Results } from "./protocol";

/** A server that crashes this often within this time is not started again. */
const crashLimit = { count: 3, withinMs: 3 * 60_000 };

// Other schemes are copies, such as the old side of a diff, whose findings would show twice.
const documentSelector = [
  ...activationEvents
    .filter((event) => event.startsWith("onLanguage:"))
    .flatMap((event) => ["file", "untitled"].map((scheme) => ({ scheme, language: event.slice("onLanguage:".length) }))),
  // VS Code knows Verilog only through another extension.
  { scheme: "file", language: "plaintext", pattern: "**/*.{v,vh,sv,svh}" },
];

export function isSynchronized(document: vscode.TextDocument): boolean {
  return vscode.languages.match(documentSelector, document) > 0;
}

/** Only what the user has set is sent, since that overrides .boolsp.toml. */
function settings(): object {
  const all = vscode.workspace.getConfiguration("boolsp");
  const isSet = (key: string): boolean => (all.inspect(key)?.workspaceValue ?? all.inspect(key)?.globalValue) !== undefined;
  const keys = ["changes", "cost", "exclude", "hazards", "method", "notation", "pure", "rules", "timeout"].filter(isSet);
  return Object.fromEntries(keys.map((key) => [key, all.get(key)]));
}

/** Keeps the language server running, with the user's settings. */
export class Server {
  readonly output = vscode.window.createOutputChannel("boolsp", { log: true });
  private readonly changed = new vscode.EventEmitter<void>();
  /** Fires when the same question may get another answer. */
  readonly onDidChange = this.changed.event;

  private client: lsp.LanguageClient | undefined;
  private trouble: unknown;
  private configured: string | undefined;
  private crashes: number[] = [];
  /** Starts and stops take their turns. */
  private turn = Promise.resolve();

  constructor(private readonly context: vscode.ExtensionContext) {
    context.subscriptions.push(
      this.output,
      this.changed,
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.reconfigure()),
      vscode.workspace.onDidChangeConfiguration((event) => (event.affectsConfiguration("boolsp") ? this.reconfigure() : undefined)),
    );
  }

  restart(): Promise<void> {
    this.configured = configuredBinary();
    return (this.turn = this.stop().then(() => this.start()));
  }

  stop(): Promise<void> {
    return (this.turn = this.turn.then(async () => {
      const client = this.client;
      this.client = undefined;
      await client?.dispose().catch((error: unknown) => this.output.warn(reason(error)));
    }));
  }

  /** Runs one of the server's commands on a range of any document. */
  async execute<Name extends keyof Results>(
    name: Name,
    { document, selection }: Pick<vscode.TextEditor, "document" | "selection">,
    options: { form?: "sop" | "pos" },
    token: vscode.CancellationToken,
  ): Promise<Results[Name]> {
    const content = isSynchronized(document) ? { version: document.version } : { text: document.getText(), language: document.languageId };
    await this.turn;
    const client = this.client;
    if (!client || client.state === lsp.State.Stopped) {
      throw this.trouble;
    }
    const convert = client.code2ProtocolConverter;
    const target = { uri: convert.asUri(document.uri), range: convert.asRange(selection), ...content, ...options };
    return client.sendRequest(lsp.ExecuteCommandRequest.method, { command: `boolsp.${name}`, arguments: [target] }, token);
  }

  private async reconfigure(): Promise<void> {
    if (configuredBinary() !== this.configured) {
      return this.restart();
    }
    await this.turn;
    if (this.client?.isRunning()) {
      await this.client.sendNotification(lsp.DidChangeConfigurationNotification.type, { settings: { boolsp: settings() } });
      this.changed.fire();
    }
  }

  private async start(): Promise<void> {
    this.crashes = [];
    this.trouble = new Trouble("the server is not running.", ["Restart Server", "Show Output"]);
    try {
      const { command, version } = await findBinary(this.context.extensionPath);
      this.output.info(`Starting ${command} (${version})`);
      // On Windows a program in the working folder would come before one on PATH.
      const options = { cwd: this.context.extensionPath };
      this.client = new lsp.LanguageClient("boolsp", "boolsp", { command, args: ["lsp"], options }, this.clientOptions());
      this.client.onDidChangeState(() => this.changed.fire());
      await this.client.start();
    } catch (error) {
      this.fail(error instanceof Trouble ? error : new Trouble(`the server did not start: ${reason(error)}`, ["Show Output", "Restart Server"]));
    }
  }

  private fail(trouble: Trouble): void {
    this.trouble = trouble;
    this.output.error(trouble.message);
    tell("showErrorMessage", trouble);
    this.changed.fire();
  }

  private clientOptions(): lsp.LanguageClientOptions {
    return {
      documentSelector,
      outputChannel: this.output,
      revealOutputChannelOn: lsp.RevealOutputChannelOn.Never,
      initializationOptions: settings,
      initializationFailedHandler: () => false,
      errorHandler: { error: () => ({ action: lsp.ErrorAction.Continue, handled: true }), closed: () => this.crashed() },
      middleware: { window: { showDocument: showDerivation } },
    };
  }

  private crashed(): lsp.CloseHandlerResult {
    const now = Date.now();
    this.crashes = [...this.crashes.filter((time) => now - time < crashLimit.withinMs), now];
    if (this.crashes.length < crashLimit.count) {
      tell("showWarningMessage", new Trouble("the server has crashed, and is started again. The output may show the cause.", ["Show Output"]));
      return { action: lsp.CloseAction.Restart, handled: true };
    }
    this.fail(
      new Trouble(`the server has crashed ${crashLimit.count} times and stays off. Look for the cause in the output, then restart it.`, [
        "Show Output",
        "Restart Server",
      ]),
    );
    return { action: lsp.CloseAction.DoNotRestart, handled: true };
  }
}

/** Shows a derivation rendered, or as its source if the Markdown extension is off. */
async function showDerivation(params: lsp.ShowDocumentParams): Promise<lsp.ShowDocumentResult> {
  const uri = vscode.Uri.parse(params.uri);
  try {
    await vscode.commands.executeCommand("markdown.showLockedPreviewToSide", uri);
  } catch {
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside });
  }
  return { success: true };
}
