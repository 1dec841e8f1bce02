import { expect, test } from 'vitest';
import { viewPage } from '../../../../src/extension/panels/page';

const page = () => viewPage({ origin: 'vscode-resource:', script: 'view.js', styles: ['view.css'] });
const nonceOf = (html: string) => /script-src 'nonce-(\w{32})'"/.exec(html)![1];

test('the page runs only its own script, under a fresh nonce', () => {
  const html = page();
  expect(html).toContain("default-src 'none'");
  expect(html).not.toContain('unsafe');
  expect(html).toContain(`<script nonce="${nonceOf(html)}" src="view.js">`);
  expect(nonceOf(page())).not.toBe(nonceOf(html));
});
