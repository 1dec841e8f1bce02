/**
 * A report as plain ASCII: its JSON, then its long series of numbers as the Base64 of their doubles. A plot's report
 * crosses four processes at every keystroke, and this spares each of them thousands of numbers to print or parse.
 */
const SHORTEST_PACKED = 64;
const KEY = '$doubles';
const BYTES_PER_CALL = 8192;

export function packReport(report: unknown): string {
  const doubles: number[] = [];
  const json = JSON.stringify(report, (_, member: unknown) => {
    if (!isLongSeries(member)) return member;
    for (const value of member) doubles.push(value ?? NaN);
    return { [KEY]: [doubles.length - member.length, doubles.length] };
  });
  return `${encodeURIComponent(json)} ${toBase64(new Float64Array(doubles))}`;
}

export function unpackReport(packed: string): unknown {
  const [json, base64] = packed.split(' ');
  const doubles = fromBase64(base64);
  return JSON.parse(decodeURIComponent(json), (_, member: Record<string, number[] | undefined> | null) => {
    const range = member?.[KEY];
    if (!range) return member;
    const series: (number | null)[] = [];
    for (let at = range[0]; at < range[1]; at++)
      series.push(Number.isFinite(doubles[at]) ? doubles[at] : null);
    return series;
  });
}

function isLongSeries(value: unknown): value is (number | null)[] {
  return (
    Array.isArray(value) &&
    value.length >= SHORTEST_PACKED &&
    value.every((item) => item === null || typeof item === 'number')
  );
}

function toBase64(doubles: Float64Array): string {
  const bytes = new Uint8Array(doubles.buffer);
  let binary = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + BYTES_PER_CALL));
  }
  return btoa(binary);
}

function fromBase64(base64: string): Float64Array {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return new Float64Array(bytes.buffer);
}
