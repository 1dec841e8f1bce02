import { window } from 'vscode';

/** A notification makes a link of `[text](address)`, which a name from a user's file must not become. */
export function tell(severity: 'information' | 'warning' | 'error', message: string): void {
  const text = message.replaceAll('](', '] (');
  if (severity === 'error') void window.showErrorMessage(text);
  else if (severity === 'warning') void window.showWarningMessage(text);
  else void window.showInformationMessage(text);
}
