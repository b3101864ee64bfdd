// Tests in a real Firefox, which is found on PATH or named by FIREFOX_PATH. They are written as for Chromium:
//
//   const { inBoth } = chromiumAndFirefoxTests(test);
//   inBoth('the page greets', async (t, page) => { … });
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { browserTests } from './browser.js';
import { FirefoxPage } from './browser-facade.js';
import { findProgram, temporaryDirectory } from './servers.js';
import { testIf } from './stores.js';

const firefoxPath = process.env.FIREFOX_PATH || findProgram('firefox-esr') || findProgram('firefox');

/** These lead to loopback, as all of `.test` does in Chromium. */
const LOCAL_NAMES = 'shop.test,bank.test';

/** Firefox calls home whatever it is told, so all but loopback goes to a proxy that hangs up. */
async function loopbackOnly() {
  const sink = net.createServer((socket) => socket.destroy());
  await once(sink.listen(0, '127.0.0.1').unref(), 'listening');
  return {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': sink.address().port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': sink.address().port,
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.proxy.no_proxies_on': LOCAL_NAMES,
    'network.dns.localDomains': LOCAL_NAMES,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'toolkit.telemetry.enabled': false,
    'app.update.enabled': false,
  };
}

async function launchFirefox({ backForwardCache = true } = {}) {
  const { launch } = await import('puppeteer-core');
  const downloads = temporaryDirectory('downloads');
  process.once('exit', () => fs.rmSync(downloads, { recursive: true, force: true }));
  return launch({
    browser: 'firefox',
    executablePath: firefoxPath,
    timeout: 120_000,
    acceptInsecureCerts: true,
    extraPrefsFirefox: {
      ...(await loopbackOnly()),
      'browser.sessionhistory.max_total_viewers': backForwardCache ? 3 : 0,
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
      // As in headless Chromium, a scrollbar takes no room.
      'ui.useOverlayScrollbars': 1,
      // A visitor would answer the question whether to send a post again.
      'dom.confirm_repost.testing.always_accept': true,
    },
  });
}

/** Like `browserTests`, with a `FirefoxPage`. It has one launch option, `backForwardCache`. */
function firefoxTests(test, launchOptions) {
  const register = testIf(test.serial, firefoxPath !== undefined, 'Firefox on PATH or in FIREFOX_PATH');
  let launching;
  test.after.always('close Firefox', async () => (await launching)?.close());

  return (title, body) =>
    register(`in Firefox, ${title}`, async (t) => {
      const context = await (await (launching ??= launchFirefox(launchOptions))).createBrowserContext();
      t.teardown(() => context.close());
      await body(t, await FirefoxPage.open(context));
    });
}

/** Gives `inChromium`, `inFirefox`, and `inBoth`, which registers a test with each. Firefox takes no context options. */
export function chromiumAndFirefoxTests(test, launchOptions) {
  const inChromium = browserTests(test, launchOptions);
  const inFirefox = firefoxTests(test, launchOptions);
  const inBoth = (...args) => [inChromium, inFirefox].forEach((register) => register(...args));
  return { inChromium, inFirefox, inBoth };
}
