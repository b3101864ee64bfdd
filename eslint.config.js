import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist/', '**/.data/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.recommended],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'AssignmentExpression[left.type="MemberExpression"] > :function.right',
          message:
            'Give the function a name first. V8 puts one that is assigned straight to a property into old space, ' +
            'where it keeps its request alive until a major collection.',
        },
        {
          selector: 'MetaProperty[meta.name="import"]',
          message: 'A package may run from a bundle or as CommonJS, where it cannot find its own files.',
        },
      ],
    },
  },
  // Code that runs in a page, and tests that pass functions into one.
  {
    files: ['**/public/**', '**/browser/**', '**/*browser*.js'],
    languageOptions: { globals: globals.browser },
  },
);
