export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Where the bytes spell `text` in Latin-1, or −1. With a `step` of −1, the search runs backwards. */
export function findText(bytes: Uint8Array, text: string, from = 0, step: 1 | -1 = 1): number {
  const codes = Array.from(text, (character) => character.charCodeAt(0));
  for (let at = from; at >= 0; at += step) {
    at = step > 0 ? bytes.indexOf(codes[0], at) : bytes.lastIndexOf(codes[0], at);
    if (at < 0 || codes.every((code, offset) => bytes[at + offset] === code)) return at;
  }
  return -1;
}
