/**
 * File URIs and paths. Node's own conversions go through URL, which drops the host of \\localhost\c$ and rejects that
 * of a WebDAV share, \\host@SSL. `system` is `path.win32` or `path.posix`, and by default that of this machine.
 */
import native, { type PlatformPath } from 'node:path';
import { unescape } from 'node:querystring';
import { pathToFileURL } from 'node:url';

const FILE_URI = /^file:(?:\/\/([^/?#]*))?([^?#]*)/i;

/** Null for whatever is not on a disk that this system reaches, such as an unsaved document. */
export function pathOf(uri: string, system: PlatformPath = native): string | null {
  const match = FILE_URI.exec(uri);
  if (!match) return null;
  // Unlike decodeURIComponent, this bears a stray percent sign.
  const [host, path] = [unescape(match[1] ?? ''), unescape(match[2])];
  const isLocal = /^(localhost)?$/i.test(host);
  if (!isWindows(system)) return isLocal && path.startsWith('/') ? path : null;
  const drive = /^[a-z]:$/i.test(host) ? host + path : isLocal && /^\/[a-z]:/i.test(path) && path.slice(1);
  const full = drive || (host ? `//${host}${path}` : path.startsWith('//') && path);
  return full ? full.replaceAll('/', '\\') : null;
}

/** A relative path starts from the working folder. */
export function uriOf(path: string, system: PlatformPath = native): string {
  if (!isWindows(system)) return pathToFileURL(path, { windows: false }).href;
  const full = system
    .resolve(path)
    .replace(/^\\\\\?\\UNC\\/i, '\\\\')
    .replace(/^\\\\\?\\(?=[a-z]:)/i, '');
  if (!full.startsWith('\\\\')) return pathToFileURL(full, { windows: true }).href;
  return `file:${encodedParts(full, '\\').join('/')}`;
}

export function encodedParts(path: string, separator: string): string[] {
  // Buffer mends half a surrogate pair, at which the encoding would throw.
  return Buffer.from(path).toString().split(separator).map(encodeURIComponent);
}

/** Whether two absolute paths are the same but for what the system ignores, which on Windows is letter case. */
export function isSamePath(first: string, second: string, system: PlatformPath = native): boolean {
  return isWindows(system) ? first.toLowerCase() === second.toLowerCase() : first === second;
}

/** Editors and Node also differ in what they escape. */
export function isSameUri(first: string, second: string, system: PlatformPath = native): boolean {
  const [one, other] = [pathOf(first, system), pathOf(second, system)];
  return one === null || other === null ? first === second : isSamePath(one, other, system);
}

function isWindows(system: PlatformPath): boolean {
  return system.sep === '\\';
}
