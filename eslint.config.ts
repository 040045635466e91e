import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, type Config } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layersRule } from './build/layers';

const TESTS = ['**/*.test.ts', 'tests/**'];
const MACHINE = { regex: '^(node:|electron$)', message: 'Only main/ touches the machine.' };

function forbidImports(files: string, ...patterns: object[]): Config {
  return {
    files: [files],
    ignores: TESTS,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  { files: ['**/*.js'], rules: { '@typescript-eslint/explicit-function-return-type': 'off' } },
  {
    files: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['{engine,renderer,main,build}/**/*.{ts,svelte}'],
    ignores: TESTS,
    plugins: { project: { rules: { layers: layersRule } } },
    rules: { 'project/layers': 'error' },
  },
  forbidImports('engine/**', MACHINE),
  forbidImports('renderer/**', MACHINE, {
    regex: '\\./engine(/|$)',
    allowTypeImports: true,
    message: "The page imports the engine's types, not its code.",
  }),
  forbidImports('main/{services,browser,cli}/**', { regex: '^electron$', message: 'Electron lives in main/desktop.' }),
);
