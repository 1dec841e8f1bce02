import { randomBytes } from 'node:crypto';

export interface PageAddresses {
  /** The origin that the webview serves the extension's files from. */
  origin: string;
  script: string;
  styles: string[];
}

/** The page of every view. It holds no text of the user's: that arrives by message and is set as text. */
export function viewPage({ origin, script, styles }: PageAddresses): string {
  const nonce = randomBytes(16).toString('hex');
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src ${origin}; script-src 'nonce-${nonce}'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    ${styles.map((sheet) => `<link rel="stylesheet" href="${sheet}">`).join('')}
    <title>ECD Lab</title>
  </head>
  <body>
    <p id="waiting" class="aside">Loading…</p>
    <script nonce="${nonce}" src="${script}"></script>
  </body>
</html>`;
}
