// `npm run recipe -- wizard` starts one of the manual's recipes from the checkout.
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { RECIPES, recipeNames } from './recipes.js';

const [name] = process.argv.slice(2);
if (!recipeNames().includes(name)) {
  console.error(`Name a recipe, as in "npm run recipe -- wizard":\n  ${recipeNames().join('\n  ')}`);
  process.exit(2);
}
const { default: server } = await import(pathToFileURL(join(RECIPES, `${name}.js`)));
if (!server.listening) await once(server, 'listening');
console.log(`Open http://localhost:${server.address().port}. The page is docs/recipes/${name}.md.`);
