/**
 * JSON with each long series of numbers as the Base64 of its doubles. A plot's report crosses four processes at
 * every keystroke, and this spares each of them printing or parsing thousands of numbers. No digit is lost.
 */
const SHORTEST_PACKED = 64;
const KEY = '$doubles';
const BYTES_PER_CALL = 8192;

export function toPackedJson(value: unknown): string {
  return JSON.stringify(value, (_, member: unknown) => (isLongSeries(member) ? { [KEY]: pack(member) } : member));
}

export function fromPackedJson(json: string): unknown {
  return JSON.parse(json, (_, member: Record<string, unknown> | null) =>
    typeof member?.[KEY] === 'string' ? unpack(member[KEY]) : member,
  );
}

function isLongSeries(value: unknown): value is (number | null)[] {
  return (
    Array.isArray(value) &&
    value.length >= SHORTEST_PACKED &&
    value.every((item) => item === null || typeof item === 'number')
  );
}

function pack(series: (number | null)[]): string {
  const doubles = new Float64Array(series.length);
  for (let at = 0; at < series.length; at++) doubles[at] = series[at] ?? NaN;
  const bytes = new Uint8Array(doubles.buffer);
  let binary = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + BYTES_PER_CALL));
  }
  return btoa(binary);
}

function unpack(base64: string): (number | null)[] {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  const series: (number | null)[] = [];
  for (const value of new Float64Array(bytes.buffer)) series.push(Number.isFinite(value) ? value : null);
  return series;
}
