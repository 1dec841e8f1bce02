import { commands, type ExtensionContext } from 'vscode';
import { Server } from './client/server';
import { registerGettingStarted } from './commands/gettingStarted';
import { registerImportSpice } from './commands/spice';
import { registerTuning } from './commands/tune';
import { registerMeasurements } from './measurement/register';
import { registerPreview } from './preview/register';

let server: Server | undefined;

export function activate(context: ExtensionContext): void {
  server = new Server(context.asAbsolutePath('dist/server.js'));
  context.subscriptions.push(
    ...registerPreview(server, context.extensionUri),
    ...registerMeasurements(server, context),
    registerTuning(server),
    registerImportSpice(server),
    commands.registerCommand('ecd.restartServer', () => server?.restart()),
    ...registerGettingStarted(context.extensionUri),
  );
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
