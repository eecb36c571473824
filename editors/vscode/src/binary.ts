import { execFile } from "node:child_process";
import { homedir } from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";
import * as vscode from "vscode";

import { Trouble } from "./messages";

const versionTimeoutMs = 10_000;

/** Returns the program that `boolsp.path` names, unless an untrusted workspace has a say in it. */
export function configuredBinary(): string | undefined {
  const settings = vscode.workspace.getConfiguration("boolsp");
  const trusted = vscode.workspace.isTrusted;
  const setting: unknown = trusted ? settings.get("path") : settings.inspect("path")?.globalValue;
  if (typeof setting !== "string" || setting.trim() === "") {
    return undefined;
  }
  const named = setting.trim().replace(/^~(?=[\\/])/, homedir).replace(/^\$\{workspaceFolder\}/, ".");
  if (path.isAbsolute(named) || path.basename(named) === named) {
    return named;
  }
  const folder = vscode.workspace.workspaceFolders?.[0];
  return trusted && folder ? path.resolve(folder.uri.fsPath, named) : undefined;
}

/** Returns the program to run and its version, once it has shown itself to be boolsp. */
export async function findBinary(extensionPath: string): Promise<{ command: string; version: string }> {
  const configured = configuredBinary();
  const command = configured ?? path.join(extensionPath, "dist", process.platform === "win32" ? "boolsp.exe" : "boolsp");
  let problem = "is not boolsp";
  try {
    const { stdout } = await promisify(execFile)(command, ["version"], { cwd: extensionPath, timeout: versionTimeoutMs });
    if (stdout.startsWith("boolsp ")) {
      return { command, version: stdout.trim() };
    }
  } catch (error) {
    const { code } = error as { code?: unknown };
    if (typeof code === "string") {
      problem = code === "ENOENT" ? "does not exist" : `cannot be run (${code})`;
    }
  }
  const advice = configured
    ? "Correct the setting boolsp.path, or clear it to use the server inside the extension."
    : `Install the extension's package for ${process.platform}-${process.arch}, or set boolsp.path to a boolsp that you have built.`;
  throw new Trouble(`the server ${command} ${problem}. ${advice}`, ["Open Settings", "Restart Server"]);
}

/** Puts the server inside the extension at the end of the terminals' PATH, so that one which the user has installed comes first. */
export function offerToTerminals({ environmentVariableCollection: variables, extensionPath }: vscode.ExtensionContext): void {
  variables.description = "Adds the command boolsp";
  // A login shell may set PATH anew, so it is added once more when that has started.
  variables.append("PATH", path.delimiter + path.join(extensionPath, "dist"), { applyAtProcessCreation: true, applyAtShellIntegration: true });
}
