import { useLayoutEffect } from 'preact/hooks';
import type { Common } from '../shell/messages';
import type { Content } from './messages';

/** Hears the extension's messages about one file. `listener` is kept from the first render. */
export function useNews(uri: string, listener: (news: Content) => void): void {
  useLayoutEffect(() => {
    const hear = ({ data }: MessageEvent<Content | Common>): void => {
      if ('source' in data && data.source.uri === uri) listener(data);
    };
    window.addEventListener('message', hear);
    return () => window.removeEventListener('message', hear);
  }, [uri]);
}
