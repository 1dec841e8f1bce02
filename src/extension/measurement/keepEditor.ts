import {
  commands,
  Disposable,
  TabInputCustom,
  TabInputText,
  window,
  workspace,
  type Tab,
  type ViewColumn,
} from 'vscode';
import { renamedBy } from '../sameFile';

/** VS Code reopens a renamed file in its default editor, which would turn the view of a CSV file into its text. */
export function keepEditorThroughRenames(viewType: string): Disposable {
  let awaited: { uri: string; column: ViewColumn }[] = [];

  async function reopen(tab: Tab): Promise<void> {
    const { input, group, isActive } = tab;
    if (!(input instanceof TabInputText)) return;
    const { viewColumn } = group;
    const at = awaited.findIndex(({ uri, column }) => uri === input.uri.toString() && column === viewColumn);
    if (at < 0) return;
    awaited.splice(at, 1);
    const options = { viewColumn, preview: false, preserveFocus: true, background: !isActive };
    await commands.executeCommand('vscode.openWith', input.uri, viewType, options);
    const text = window.tabGroups.all
      .find((each) => each.viewColumn === viewColumn)
      ?.tabs.find(
        (each) => each.input instanceof TabInputText && each.input.uri.toString() === input.uri.toString(),
      );
    if (text && !text.isDirty) await window.tabGroups.close(text, true);
  }

  return Disposable.from(
    workspace.onWillRenameFiles((event) => {
      const renamed = renamedBy(event);
      awaited = window.tabGroups.all
        .flatMap(({ tabs }) => tabs)
        .flatMap(({ input, group }) => {
          if (!(input instanceof TabInputCustom) || input.viewType !== viewType) return [];
          const uri = renamed(input.uri.toString());
          return uri === input.uri.toString() ? [] : { uri, column: group.viewColumn };
        });
    }),
    window.tabGroups.onDidChangeTabs(({ opened }) => opened.forEach((tab) => void reopen(tab))),
  );
}
