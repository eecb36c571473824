import * as vscode from "vscode";

export function reason(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const remedies = {
  "Open Settings": ["workbench.action.openSettings", "boolsp.path"],
  "Restart Server": ["boolsp.restart"],
  "Show Output": ["boolsp.showOutput"],
} as const;

export type Remedy = keyof typeof remedies;

/** An error that comes with the buttons that may mend it. */
export class Trouble extends Error {
  constructor(
    message: string,
    readonly remedies: Remedy[],
  ) {
    super(message);
  }
}

/** Shows a notification. It may quote the user's text, in which `[a](b)` must not become a link. */
export function tell(show: "showErrorMessage" | "showWarningMessage", error: unknown): void {
  const message = `boolsp: ${reason(error)}`.replaceAll("](", "]\u200B(");
  void vscode.window[show](message, ...(error instanceof Trouble ? error.remedies : [])).then((chosen) => {
    if (chosen) {
      const [command, ...rest] = remedies[chosen];
      void vscode.commands.executeCommand(command, ...rest);
    }
  });
}

/** Shows what has been done in the status bar, in which `$(a)` must not become an icon. */
export function mention(message: string): void {
  vscode.window.setStatusBarMessage(`boolsp: ${message.replaceAll("$(", "\\$(")}`, 8000);
}
