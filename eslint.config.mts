import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', '.vscode-test'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { rules: { eqeqeq: 'error' } },
  {
    files: ['server/**', 'src/**', 'scripts/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    // .dependency-cruiser.mjs has the same rule for Node's modules.
    files: ['server/**', 'src/figures/**', 'src/webview/**'],
    ignores: ['server/node/**'],
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process', 'require', '__dirname', '__filename'] },
  },
);
