import type { Text } from '../names';
import type { Directive } from './directive';

export const title = {
  name: '.title',
  help: { usage: '.title TEXT', text: 'Names the netlist in the preview and in exports.' },
  advice: 'the title after it, as in .title ID-1 card',
  isSingle: true,
  slots: () => ({ slots: [{ kind: 'title' }] }),
  read: (line) => line.word('its text'),
  resolve: (lines): string | null => lines.at(0)?.text ?? null,
} satisfies Directive<Text>;
