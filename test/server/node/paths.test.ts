import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { isSameUri, pathOf, uriOf } from '../../../server/node/filePaths';
import { locate, pathToWrite } from '../../../server/node/netlistPaths';

const { raw } = String;

test.each([
  ['file:///c%3A/my%20cards/a.csv', raw`c:\my cards\a.csv`],
  ['file://localhost/C:/a.csv', raw`C:\a.csv`],
  ['file://C:/a.csv', raw`C:\a.csv`],
  ['file:/C:/100%.csv#L1', raw`C:\100%.csv`],
  ['file://localhost/c%24/a.csv', raw`\\localhost\c$\a.csv`],
  ['file://host@ssl/DavWWWRoot/a.csv', raw`\\host@ssl\DavWWWRoot\a.csv`],
  ['file://host%40SSL@8443/dav/a.csv', raw`\\host@SSL@8443\dav\a.csv`],
  ['file:////lab/share/a.csv', raw`\\lab\share\a.csv`],
  ['file:///no/drive.csv', null],
  ['untitled:Untitled-1', null],
])('on Windows, %s is %s', (uri, path) => {
  expect(pathOf(uri, win32)).toBe(path);
});

test('elsewhere, only a local URI has a path', () => {
  const uris = ['file:///a%20b/c+%5C', 'file://localhost/a', 'file://lab/a'];
  expect(uris.map((uri) => pathOf(uri, posix))).toEqual(['/a b/c+\\', '/a', null]);
});

test.each([
  raw`C:\Prüfung #1\50% ?.csv`,
  raw`\\localhost\c$\Prüfung #1\50%20.csv`,
  raw`\\host@SSL@8443\DavWWWRoot\a.csv`,
  raw`\\wsl$\Ubuntu\a.csv`,
])('%s comes back from its URI', (path) => {
  expect(pathOf(uriOf(path, win32), win32)).toBe(path);
});

test('the prefix of a long path is no host', () => {
  expect(uriOf(raw`\\?\C:\a.csv`, win32)).toBe('file:///C:/a.csv');
  expect(uriOf(raw`\\?\UNC\lab\share\a.csv`, win32)).toBe('file://lab/share/a.csv');
});

test('letter case tells files apart, except on Windows', () => {
  expect(isSameUri('file:///c%3A/%C3%84.csv', 'file:///C:/ä.CSV', win32)).toBe(true);
  expect(isSameUri('file:///C:/a.csv', 'file:///D:/a.csv', win32)).toBe(false);
  expect(isSameUri('file:///a.csv', 'file:///A.csv', posix)).toBe(false);
  expect(isSameUri('untitled:a', 'untitled:A', win32)).toBe(false);
});

test.each([
  ['vfs://host/lot/card.ecd', raw`..\ref #1.csv`, 'vfs://host/ref%20%231.csv'],
  ['memory:/my%20lot/card.ecd?ref', 'a/ref.csv', 'memory:/my%20lot/a/ref.csv'],
  ['memory:/lot/card.ecd', raw`C:\ref.csv`, 'file:///C:/ref.csv'],
])('off disk, %s means by %s the file %s', (netlist, path, uri) => {
  expect(locate(path, netlist, win32)).toEqual({ uri });
});

const ON_SHARE = 'file://lab/Cards/lot/card.ecd';
const ON_DISK = 'file:///c%3A/lot/card.ecd';

test.each([
  [ON_SHARE, raw`\\LAB\cards\ref.csv`, '../ref.csv'],
  [ON_SHARE, raw`C:\ref.csv`, 'C:/ref.csv'],
  [ON_DISK, raw`C:\LOT\ref.csv`, 'ref.csv'],
  [ON_DISK, raw`Z:\ref.csv`, 'Z:/ref.csv'],
  ['file://lab/cards/card.ecd', raw`\\lab\cards\ref.csv`, 'ref.csv'],
  ['file://localhost/c%24/card.ecd', raw`\\localhost\C$\a\ref.csv`, 'a/ref.csv'],
  ['file://host@ssl/dav/card.ecd', raw`\\host@SSL\dav\ref.csv`, 'ref.csv'],
])('%s names %s as %s, and finds it by either', (netlist, path, written) => {
  expect(pathToWrite(path, netlist, win32)).toBe(written);
  for (const name of [written, path]) {
    const { uri } = locate(name, netlist, win32) as { uri: string };
    expect(pathOf(uri, win32)?.toLowerCase()).toBe(path.toLowerCase());
  }
});

test.each([
  [ON_DISK, raw`\\lab\cards\ref.csv`],
  [ON_DISK, raw`\\?\UNC\lab\cards\ref.csv`],
  [ON_SHARE, raw`\\lab\other\ref.csv`],
  [ON_SHARE, raw`\\other\cards\ref.csv`],
  ['untitled:a', raw`\\lab\cards\ref.csv`],
])('%s neither reads nor is given %s', (netlist, path) => {
  expect(locate(path, netlist, win32)).toEqual({ error: expect.stringContaining('network share') });
  expect(pathToWrite(path, netlist, win32)).toEqual({
    error: expect.stringContaining(`cannot name ${path},`),
  });
});
