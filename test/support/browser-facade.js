// Playwright cannot drive a stock Firefox, and Puppeteer can. This gives a Puppeteer page the part of Playwright's
// interface that the tests for both browsers use.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { temporaryDirectory } from './servers.js';

const PATIENCE = 60_000;
const ROLES = { button: 'button', link: 'a', heading: 'h1,h2', status: '[role=status]' };

/** Asks until the answer is truthy. An error counts as no answer, since the page may be between two documents. */
async function poll(ask, what, timeout = PATIENCE) {
  const giveUpAt = Date.now() + timeout;
  let cause;
  while (Date.now() < giveUpAt) {
    const answer = await ask().catch((error) => void (cause = error));
    if (answer) return answer;
    await sleep(25);
  }
  throw new Error(`Firefox waited in vain for ${what}`, { cause });
}

/** Runs in the page. */
function find({ css, text = '', exact, labelled, index = 0 }) {
  const nameOf = (element) => (element.ariaLabel ?? element.textContent).trim().replace(/\s+/g, ' ');
  const fits = (element) => (exact ? nameOf(element) === text : nameOf(element).includes(text));
  const found = [...document.querySelectorAll(css)].filter(fits).at(index);
  return labelled ? found?.control : found;
}

class Locator {
  #page;
  #query;

  constructor(page, query) {
    this.#page = page;
    this.#query = query;
  }

  page = () => this.#page;
  nth = (index) => new Locator(this.#page, { ...this.#query, index });
  first = () => this.nth(0);
  last = () => this.nth(-1);

  async #use(action, argument, timeout) {
    const [query, json] = [this.#query, argument].map((value) => JSON.stringify(value));
    const code = `((element) => element && [(${action})(element, ${json})])((${find})(${query}))`;
    return (await poll(() => this.#page.evaluate(code), query, timeout))[0];
  }

  evaluate = (action, argument) => this.#use(action, argument);
  waitFor = ({ timeout } = {}) => this.#use(() => {}, undefined, timeout);
  textContent = () => this.#use((element) => element.textContent);
  inputValue = () => this.#use((element) => element.value);
  getAttribute = (name) => this.#use((element, name) => element.getAttribute(name), name);
  boundingBox = () => this.#use((element) => element.getBoundingClientRect().toJSON());
  scrollIntoViewIfNeeded = () => this.#use((element) => element.scrollIntoView({ block: 'nearest' }));

  async click() {
    await this.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await this.boundingBox();
    await this.#page.mouse.click(x + width / 2, y + height / 2);
  }

  async press(key) {
    await this.#use((element) => element.focus());
    await this.#page.keyboard.press(key);
  }

  fill(text) {
    return this.#use((element, text) => {
      element.focus();
      element.select();
      document.execCommand('insertText', false, text);
    }, text);
  }

  async setInputFiles({ name, buffer }) {
    const directory = temporaryDirectory('upload');
    process.once('exit', () => fs.rmSync(directory, { recursive: true }));
    fs.writeFileSync(path.join(directory, name), buffer);
    await this.waitFor();
    await (await this.#page.evaluateHandle(find, this.#query)).uploadFile(path.join(directory, name));
  }
}

export class FirefoxPage {
  #page;

  static async open(context) {
    return new FirefoxPage(await context.newPage());
  }

  constructor(page) {
    this.#page = page;
    page.setDefaultTimeout(PATIENCE);
    this.mouse = page.mouse;
    this.keyboard = page.keyboard;
    for (const method of ['goto', 'reload', 'url', 'content', 'evaluate', 'evaluateHandle']) {
      this[method] = (...args) => page[method](...args);
    }
    const shorthands = [
      'click',
      'fill',
      'press',
      'textContent',
      'inputValue',
      'getAttribute',
      'setInputFiles',
    ];
    for (const method of shorthands) this[method] = (css, ...args) => this.locator(css)[method](...args);
  }

  locator = (css, { hasText } = {}) => new Locator(this, { css, text: hasText });
  getByRole = (role, { name, exact } = {}) => new Locator(this, { css: ROLES[role], text: name, exact });
  getByLabel = (text) => new Locator(this, { css: 'label', text, labelled: true });
  getByText = (text) => new Locator(this, { css: 'body :not(script)', text, index: -1 });

  waitForSelector = (css) => this.locator(css).waitFor();
  waitForFunction = (check) => poll(() => this.evaluate(`!!(${check})()`), check);
  waitForEvent = (name) => new Promise((resolve) => this.#page.once(name, resolve));
  addInitScript = (script) => this.#page.evaluateOnNewDocument(script);
  setViewportSize = (size) => this.#page.setViewport(size);
  /** Does not wait for the earlier page. */
  goBack = () => this.evaluate(() => void setTimeout(() => history.back()));

  context() {
    const context = this.#page.browserContext();
    return {
      newPage: () => FirefoxPage.open(context),
      cookies: () => context.cookies(),
      clearCookies: async () => this.#page.deleteCookie(...(await this.#page.cookies())),
    };
  }
}
