// Each recipe is an app in examples/recipes, a page that shows it, and a test.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace.js';
import { blocksOf } from './pages.js';

export const RECIPES = join(ROOT, 'examples/recipes');
const PAGES = join(ROOT, 'docs/recipes');
const TESTS = join(ROOT, 'test/recipes');

const namesIn = (directory, extension) =>
  readdirSync(directory)
    .filter((file) => file.endsWith(extension) && file !== 'README.md')
    .map((file) => file.slice(0, -extension.length));

export const recipeNames = () => namesIn(RECIPES, '.js');

/** The first `js` block of a recipe's page is the whole app. With `write`, a block that differs is replaced. */
export function checkRecipeCode(page, source, { write = false } = {}) {
  const [block] = blocksOf(page, 'js');
  if (!block) return [{ file: page, line: 1, message: 'has no js block for its app' }];
  const code = readFileSync(source, 'utf8');
  if (`${block.value}\n` === code) return [];
  const { start, end } = block.position;
  if (!write) {
    const message =
      'differs from the app in examples/recipes. "npm run check:docs -- --write" copies the app here';
    return [{ file: page, line: start.line, message }];
  }
  const text = readFileSync(page, 'utf8');
  writeFileSync(page, `${text.slice(0, start.offset)}\`\`\`js\n${code}\`\`\`${text.slice(end.offset)}`);
  return [];
}

export function checkRecipes(options) {
  const tests = readdirSync(TESTS).map((file) => readFileSync(join(TESTS, file), 'utf8'));
  const index = readFileSync(join(PAGES, 'README.md'), 'utf8');
  return [...new Set([...recipeNames(), ...namesIn(PAGES, '.md')])].flatMap((name) => {
    const page = join(PAGES, `${name}.md`);
    const source = join(RECIPES, `${name}.js`);
    const problem = (file, message) => [{ file, line: 1, message }];
    if (!existsSync(page)) return problem(source, `has no page ${name}.md among the recipes`);
    if (!existsSync(source)) return problem(page, `has no app examples/recipes/${name}.js`);
    if (!index.includes(`(${name}.md)`)) return problem(page, 'is not listed in the index of recipes');
    if (!tests.some((test) => test.includes(`start(t, '${name}'`)))
      return problem(source, 'has no test in test/recipes');
    return checkRecipeCode(page, source, options);
  });
}
