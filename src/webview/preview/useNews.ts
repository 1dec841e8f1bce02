import { useLayoutEffect } from 'preact/hooks';
import type { Content } from './messages';

/** Hears the extension's messages about one file. `listener` is kept from the first render. */
export function useNews(uri: string, listener: (news: Content) => void): void {
  useLayoutEffect(() => {
    const hear = ({ data }: MessageEvent<Content>): void => {
      if (data.source.uri === uri) listener(data);
    };
    window.addEventListener('message', hear);
    return () => window.removeEventListener('message', hear);
  }, [uri]);
}
