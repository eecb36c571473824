import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";

import { activationEvents } from "../package.json";
import { configuredBinary, findBinary } from "./binary";
import { reason, tell, Trouble } from "./messages";
import type { Menus, Options, Results, Subject } from "./protocol";

/** A server that crashes this often within this time is not started again. */
const crashLimit = { count: 3, withinMs: 3 * 60_000 };

// Other schemes are copies, such as the old side of a diff, whose findings would show twice.
const documentSelector = [
  ...activationEvents
    .filter((event) => event.startsWith("onLanguage:"))
    .flatMap((event) => ["file", "untitled", "vscode-notebook-cell"].map((scheme) => ({ scheme, language: event.slice("onLanguage:".length) }))),
  // VS Code knows these languages only through other extensions.
  { scheme: "file", language: "plaintext", pattern: "**/*.{v,vh,sv,svh,vue,svelte}" },
  { scheme: "file", language: "html", pattern: "**/*.{vue,svelte}" },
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

/** A range of a document. An editor is one. */
export interface Place {
  document: vscode.TextDocument;
  selection: vscode.Range;
}

/** Keeps the language server running, with the user's settings. */
export class Server {
  readonly output = vscode.window.createOutputChannel("boolsp", { log: true });
  private readonly changed = new vscode.EventEmitter<void>();
  /** Fires when the same question may get another answer. */
  readonly onDidChange = this.changed.event;

  private readonly explanationAsked = new vscode.EventEmitter<Subject>();
  /** Fires when a code action or a code lens of the server is to open a derivation. */
  readonly onExplain = this.explanationAsked.event;

  private wanted = false;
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
      this.explanationAsked,
      vscode.workspace.onDidOpenTextDocument((document) => this.startFor([document])),
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.reconfigure()),
      vscode.workspace.onDidChangeConfiguration((event) => (event.affectsConfiguration("boolsp") ? this.reconfigure() : undefined)),
    );
  }

  /** Starts the server once there is a document for it. The extension itself starts in every window, for the terminal's sake. */
  startFor(documents: readonly vscode.TextDocument[]): Promise<void> {
    return !this.wanted && documents.some(isSynchronized) ? this.restart() : this.turn;
  }

  restart(): Promise<void> {
    this.wanted = true;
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
    { document, selection }: Place,
    options: Options,
    token?: vscode.CancellationToken,
  ): Promise<Results[Name]> {
    const content = isSynchronized(document) ? { version: document.version } : { text: document.getText(), language: document.languageId };
    const convert = (await this.running()).code2ProtocolConverter;
    return this.command(name, { uri: convert.asUri(document.uri), range: convert.asRange(selection), ...content, ...options }, token);
  }

  /** Returns the text for a new file. */
  async sample(): Promise<string> {
    return (await this.command<{ text: string }>("sample", {})).text;
  }

  /** Returns the file of settings for a document's project, which the server creates if need be. */
  async settingsFile(document: vscode.TextDocument | undefined): Promise<vscode.Uri> {
    const { uri } = await this.command<{ uri: string }>("configure", { uri: document?.uri.toString() });
    return vscode.Uri.parse(uri);
  }

  async menus(): Promise<Menus> {
    const experimental = (await this.running()).initializeResult?.capabilities.experimental as { boolsp?: Menus } | undefined;
    if (!experimental?.boolsp) {
      throw new Trouble("the server is older than this extension. Clear the setting boolsp.path, or update that program.", ["Open Settings"]);
    }
    return experimental.boolsp;
  }

  private async command<Result>(name: string, argument: object, token?: vscode.CancellationToken): Promise<Result> {
    const params = { command: `boolsp.${name}`, arguments: [argument] };
    const client = await this.running();
    return token ? client.sendRequest(lsp.ExecuteCommandRequest.method, params, token) : client.sendRequest(lsp.ExecuteCommandRequest.method, params);
  }

  private async running(): Promise<lsp.LanguageClient> {
    await (this.wanted ? this.turn : this.restart());
    if (!this.client || this.client.state === lsp.State.Stopped) {
      throw this.trouble;
    }
    return this.client;
  }

  private async reconfigure(): Promise<void> {
    if (!this.wanted) {
      return;
    }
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
      middleware: {
        window: { showDocument: showReport },
        executeCommand: (command, parameters, next) => {
          if (command !== "boolsp.explain") {
            return next(command, parameters) as unknown;
          }
          const { uri, range, method, form = "sop" } = parameters[0] as Omit<Subject, "form"> & { form?: string };
          this.explanationAsked.fire({ uri, range, method, form });
          return null;
        },
      },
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

/** Shows tests or cases rendered, or as its source if the Markdown extension is off. */
async function showReport(params: lsp.ShowDocumentParams): Promise<lsp.ShowDocumentResult> {
  const uri = vscode.Uri.parse(params.uri);
  try {
    await vscode.commands.executeCommand("markdown.showLockedPreviewToSide", uri);
  } catch {
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside });
  }
  return { success: true };
}
