import { window } from 'vscode';
import { messageOf } from '../messageOf';

const STATUS_MS = 5000;

export function tell(severity: 'information' | 'warning' | 'error', message: string): void {
  const text = withoutLinks(message);
  if (severity === 'error') void window.showErrorMessage(text);
  else if (severity === 'warning') void window.showWarningMessage(text);
  else void window.showInformationMessage(text);
}

/** A notification makes a link of `[text](address)`, which a name from a user's file must not become. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}

/** For a success, which needs no answer. */
export function tellBriefly(message: string): void {
  window.setStatusBarMessage(message, STATUS_MS);
}

/** VS Code's own Node refuses a network share that the user has not allowed, and does not say where to allow it. */
export function describeFileFailure(cause: unknown): string {
  return (cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_UNC_HOST_NOT_ALLOWED'
    ? `${messageOf(cause)}. Add the host to the setting "security.allowedUNCHosts" and restart VS Code.`
    : messageOf(cause);
}
