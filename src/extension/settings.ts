import { workspace } from 'vscode';
import { readField } from '../../server/units/readField';
import { DEFAULT_SETTINGS, type Settings } from '../webview/shell/messages';

const DIGITS = { least: 3, most: 7 };

/** The editor marks a value that is not allowed but still hands it out, so such a one falls back on the default. */
export function readSettings(): Settings {
  const settings = workspace.getConfiguration('ecd');
  const text = (key: keyof Settings): string => String(settings.get(key) ?? '').trim();
  const carrier = readField(text('carrier'), 'Hz', DEFAULT_SETTINGS.carrier ?? undefined);
  const digits = Number(text('digits'));
  return {
    carrier:
      text('carrier') === ''
        ? null
        : 'value' in carrier && carrier.value > 0
          ? carrier.value
          : DEFAULT_SETTINGS.carrier,
    digits:
      Number.isInteger(digits) && digits >= DIGITS.least && digits <= DIGITS.most
        ? digits
        : DEFAULT_SETTINGS.digits,
    defaultView: text('defaultView'),
    operator: text('operator'),
  };
}
