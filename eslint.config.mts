import js from '@eslint/js';
import type { Linter } from 'eslint';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The folders of server/, lowest first. Each imports only from those before it. */
const LAYERS = [
  'numeric',
  'units',
  'netlist',
  'circuit',
  'methods',
  'formats',
  'spice',
  'measurement',
  'simulation',
  'fitting',
  'language',
  'lsp',
];

interface Ban {
  regex: string;
  message: string;
}

const FILES: Ban = {
  regex: '^(node:)?(fs|child_process)(/|$)',
  message: 'Only lsp/, cli/ and extension/ touch files.',
};
const VSCODE: Ban = { regex: '^vscode(-languageclient.*)?$', message: 'Only src/extension/ imports vscode.' };
const LSP: Ban = { regex: '^vscode-languageserver(/|$)', message: 'Only server/lsp/ speaks LSP.' };
const VIEWS: Ban = { regex: '/src/', message: 'server/ computes and knows no views.' };
const ENGINE: Ban = {
  regex: '/server/(?!protocol$|units/)',
  message: 'Views import only protocol.ts and units/ from server/.',
};

function banImports(folder: string, patterns: Ban[]): Linter.Config {
  return { files: [`${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function layerRules(layer: string, index: number): Linter.Config {
  if (layer === 'lsp') return banImports('server/lsp', [VSCODE, VIEWS]);
  const higher: Ban = {
    regex: `\\.\\./(${[...LAYERS.slice(index + 1), 'protocol'].join('|')})(/|$)`,
    message: `server/${layer} imports only from the layers below it.`,
  };
  return banImports(`server/${layer}`, [higher, FILES, VSCODE, LSP, VIEWS]);
}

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
  LAYERS.map(layerRules),
  banImports('src/extension', [ENGINE, LSP]),
  banImports('src/figures', [ENGINE, FILES, VSCODE, LSP]),
  banImports('src/webview', [ENGINE, FILES, VSCODE, LSP]),
  banImports('src/cli', [VSCODE, LSP]),
);
