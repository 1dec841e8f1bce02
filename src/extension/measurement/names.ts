import type { Reference, ReferenceOffer, Setup } from '../../webview/measurement/messages';
import { fileKey } from '../sameFile';

export const PASTED_ROWS = 'untitled:Pasted%20rows';

/** More of the selected files would make the list of references too long to read. */
const MOST_FILES_OFFERED = 30;

export function titleOf({ kind, uris }: Setup): string {
  if (kind === 'file') return baseName(uris[0]);
  if (kind === 'lot') return 'Comparison';
  return uris.length === 1 ? `Drive level of ${baseName(uris[0])}` : 'Drive level';
}

/** Each file's path below the folder that all share, so that files of the same name are told apart. */
export function shortNames(uris: string[]): string[] {
  const paths = uris.map((uri) => decodeURIComponent(uri.slice(uri.indexOf(':') + 1)).split('/'));
  let shared = 0;
  while (
    paths.length > 0 &&
    paths.every((path) => shared < path.length - 1 && path[shared] === paths[0][shared])
  )
    shared++;
  return paths.map((path) => path.slice(shared).join('/'));
}

export function baseName(uri: string): string {
  return shortNames([uri])[0];
}

export function referenceName({ uri, sweep }: Reference, { uris }: Setup): string {
  if (uri === undefined) return `${sweep ?? 'the memory'} of ${uris.length === 1 ? 'this' : 'each'} file`;
  return sweep === undefined ? baseName(uri) : `${sweep} of ${baseName(uri)}`;
}

/** The references to choose from: the suggested one, the one in use, the file's other sweeps, the selected files. */
export function referenceOffers(
  setup: Setup,
  sweeps: string[],
  suggested: Reference | undefined,
): ReferenceOffer[] {
  const { kind, uris, reference } = setup;
  const only = uris.length === 1 ? uris[0] : undefined;
  // In a level check of one file, every sweep is measured unless it is the reference.
  const measured = kind === 'levels' && only && sweeps.length > 1 ? undefined : (setup.sweep ?? sweeps[0]);
  const memories = sweeps.filter((sweep) => sweep !== measured);
  const all = [
    ...(suggested ? [suggested] : []),
    ...(reference ? [reference] : []),
    ...memories.map((sweep): Reference => ({ sweep })),
    ...(only || uris.length > MOST_FILES_OFFERED ? [] : uris.map((uri): Reference => ({ uri }))),
  ];
  const key = ({ uri, sweep }: Reference): string => fileKey(uri ?? `#${sweep}`);
  const distinct = all.filter((each, i) => all.findIndex((other) => key(other) === key(each)) === i);
  const files = distinct.flatMap(({ uri }) => uri ?? []);
  const isNameShared = (uri: string): boolean =>
    files.some((other) => other !== uri && baseName(other) === baseName(uri));
  const fileLabel = (uri: string): string =>
    isNameShared(uri) ? shortNames(files)[files.indexOf(uri)] : baseName(uri);
  return distinct.map((each) => ({
    label: each.uri ? fileLabel(each.uri) : referenceName(each, setup),
    reference: each,
  }));
}
