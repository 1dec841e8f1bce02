import { createContext } from 'preact';
import { DEFAULT_SETTINGS, type Common, type ShellMessage } from './messages';

export const NOTHING_YET: Common = { settings: DEFAULT_SETTINGS, held: [] };

export const Environment = createContext<Common & { post: (message: ShellMessage) => void }>({
  ...NOTHING_YET,
  post: () => undefined,
});
