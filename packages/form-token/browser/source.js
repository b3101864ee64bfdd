// Marks a form busy while it is sent, ignores a press that only repeats the one before, and gives a form that stays
// on the page a fresh token. After a change, run scripts/minify.js.
// A page may load the script twice, so it notes on `window` that it has run.
window[Symbol.for('coatcheck')] ??= (() => {
  // If the app has renamed the token's field or header, each token ends in `.via.` and the header's name.
  const NAMED = /^[\w.-]+(\.via\.([\w-]+))$/;
  const DOUBLE_CLICK_MS = 500;
  // A page is not told when its form's answer is a download or a 204, so it stops waiting after a while. A form that
  // may run again gets the short wait, as does a submit that waits for an autosave.
  const LONG_WAIT_MS = 10_000;
  const SHORT_WAIT_MS = 2000;

  // A press is a click on a control, Enter in an input, or a form's submit event. This has the latest press of each
  // control since the visitor last edited a field.
  const presses = new Map();
  // The requests that carry a form's token and have not been answered.
  const requests = new Set();
  let latestPress, navigationRequest, autosave, replaced;

  const on = (types, listener) => types.split(' ').forEach((type) => addEventListener(type, listener, true));
  const isRecent = (moment) => performance.now() - moment?.at < DOUBLE_CLICK_MS;
  const contentOf = (form) => form && [...new FormData(form)].join();
  const tokenInputs = () => {
    const usual = [...document.querySelectorAll('input[name=_token]')].filter((input) => input.value);
    if (usual.length) return usual;
    return [...document.querySelectorAll('input[type=hidden]')].filter((input) => NAMED.test(input.value));
  };
  const headerOf = (input) => NAMED.exec(input.value)?.[2] ?? 'X-Form-Token';
  // A token's second character is its kind: "c" or "C" for once: 'per-click', and "m" or "M" for once: false.
  const isOneUse = (input) => !/^.[cm]/i.test(input.value);

  // Firefox remembers what was assigned to `value`, and writes it over the new token of a reloaded page.
  const setToken = (input, token) => (input[input.type === 'hidden' ? 'defaultValue' : 'value'] = token);

  const ignore = (event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  // Marks the form busy until the request ends. No button is disabled, because its value would not be sent.
  const startRequest = (input, press) => {
    const request = { form: input.form, content: contentOf(input.form) };
    if (press) press.request = request;
    requests.add(request);
    input.form?.setAttribute('aria-busy', 'true');
    return request;
  };
  const endRequest = (request) => {
    if (!requests.delete(request)) return;
    if (![...requests].some((other) => other.form === request.form))
      request.form?.removeAttribute('aria-busy');
    request.waitingSubmit?.();
  };

  // A press is a repeat if the same control has just sent the form, as in a double click whose first half was
  // answered quickly. It is also a repeat if the request that this control sent, with the same content, is unanswered.
  const onPress = (event, control) => {
    const press = presses.get(control);
    const request = press?.request;
    const isRepeat =
      request &&
      ((isRecent(press) && control !== request.form) ||
        (requests.has(request) && request.content === contentOf(request.form)));
    if (isRepeat) ignore(event);
    else if (control) presses.set(control, (latestPress = { control, at: performance.now() }));
    return isRepeat;
  };

  on('click', (event) => {
    const control = event.target.closest?.('a,button,[role=button],[type=button],[type=submit],[type=image]');
    if (event.detail || control === document.activeElement) onPress(event, control);
  });
  on('keydown', (event) => event.key === 'Enter' && onPress(event, event.target.closest?.('input')));
  // Enter in an edited field fires "change" before "submit". A request that starts then is an autosave.
  on('change', () => (latestPress = undefined));
  // After an edit, after Stop, or on a page that Back has restored, no press repeats an earlier one.
  const forgetPresses = () => {
    presses.clear();
    latestPress = replaced = undefined;
    endRequest(navigationRequest);
  };
  on('input pagehide', forgetPresses);

  // Back may load a page anew and still fill in what was typed. Its sent forms must get their old tokens too.
  const withHistoryEntry = (use) => {
    // Without the Navigation API, a history entry is known by its URL and its referrer.
    const entry = window.navigation?.currentEntry?.id ?? location.href.split('#')[0] + document.referrer;
    try {
      use(sessionStorage, 'coatcheck ' + entry);
    } catch {
      // Storage is blocked or full.
    }
  };
  // In the next copy of its page, a form is known by its action, and its number among the forms with that action.
  const actionOf = (input) => input.form?.getAttribute('action');
  const formIdOf = (input, inputs = tokenInputs()) =>
    inputs.filter((other) => actionOf(other) === actionOf(input)).indexOf(input) + ' ' + actionOf(input);

  withHistoryEntry((storage, key) => {
    if (performance.getEntriesByType('navigation')[0].type !== 'back_forward') storage.removeItem(key);
    const sent = JSON.parse(storage.getItem(key));
    if (!sent) return;
    const restore = () =>
      tokenInputs().forEach((input, _, inputs) => {
        const id = formIdOf(input, inputs);
        if (sent[id]) setToken(input, sent[id]);
        delete sent[id];
      });
    // A form can be sent as soon as it is there, long before its page has loaded.
    restore();
    if (document.readyState === 'complete') return;
    const parsing = new MutationObserver(restore);
    parsing.observe(document, { childList: true, subtree: true });
    on('pageshow', () => parsing.disconnect());
  });

  on('submit', (event) => {
    const form = event.target;
    const read = (name) => event.submitter?.getAttribute('form' + name) ?? form.getAttribute(name) ?? '';
    const input = tokenInputs().find((input) => input.form === form);
    if (!input || onPress(event, event.submitter ?? (isRecent(latestPress) ? latestPress.control : form)))
      return;
    const press = latestPress;
    press.submits = form;
    // The autosave may be using up the form's token. The form is sent when it has the fresh one.
    if (requests.has(autosave) && autosave.form === form && isOneUse(input)) {
      autosave.waitingSubmit = () => form.requestSubmit(event.submitter);
      setTimeout(endRequest, SHORT_WAIT_MS, autosave);
      return ignore(event);
    }
    if (!/^post (_self)?$/i.test(read('method') + ' ' + read('target'))) return;
    const sent = isOneUse(input) && { [formIdOf(input)]: input.value };
    setTimeout(() => {
      if (event.defaultPrevented) return;
      withHistoryEntry((storage, key) =>
        storage.setItem(key, JSON.stringify({ ...JSON.parse(storage.getItem(key)), ...sent })),
      );
      endRequest(navigationRequest);
      navigationRequest = startRequest(input, press);
      // The answer may have been a 204, and the form may run again. So only a double click counts as a repeat.
      if (!sent) navigationRequest.content = 0;
      setTimeout(endRequest, sent ? LONG_WAIT_MS : SHORT_WAIT_MS, navigationRequest);
    });
  });

  // The answer to a script's request has made the page leave. The form gets its used token back, so that a click
  // while the next page loads is a duplicate.
  const restoreUsedToken = () => isRecent(replaced) && setToken(replaced.input, replaced.token);
  if (!window.navigation) on('beforeunload', restoreUsedToken);
  window.navigation?.addEventListener('navigate', (event) => {
    if (event.formData) event.signal.addEventListener('abort', forgetPresses);
    else if (!event.destination.sameDocument) restoreUsedToken();
  });

  on('pagehide turbo:before-cache htmx:beforeHistorySave', () => requests.forEach(endRequest));

  // If a request holds a form's token, returns the function that takes the fresh one from its answer.
  const watch = (method, url, body, headers, addHeader) => {
    if (/^(get|head)$/i.test(method)) return;
    // A typed array is left out, because join() would write each of its bytes as a number.
    const fields = body instanceof FormData ? [...body] : ArrayBuffer.isView(body) || body;
    const text = [url, fields].join();
    const inputs = tokenInputs().filter(
      (input) => text.includes(input.value) || headers.get(headerOf(input))?.includes(input.value),
    );
    // Several forms may share a token, and a page-wide token may travel beside a form's own.
    const input =
      inputs.find((input) => input.form === latestPress?.control.form) ?? inputs.find(isOneUse) ?? inputs[0];
    if (!input) return;
    const token = input.value;
    const header = headerOf(input);
    // The header follows a redirect, and asks the next page for the fresh token. It may hold a page-wide token too.
    if (!headers.get(header)?.includes(token) && new URL(url, document.baseURI).origin === origin)
      addHeader(header, token);
    // A submit handler may wait for a captcha or a card check before it sends, so its request may come at any time.
    // But once a press has sent its request, a later one to the autosave's URL is the autosave's.
    const isPressed =
      (latestPress?.submits === input.form || isRecent(latestPress)) &&
      !(latestPress.request && url === autosave?.sentTo);
    // With once: false, as on a like button, every press is meant to send a request, so none is a repeat.
    const request = startRequest(input, isPressed && !/^.m/i.test(input.value) && latestPress);
    request.sentTo = url;
    if (!latestPress) autosave = request;
    return (readHeader) => {
      const fresh = readHeader(header);
      if (fresh && input.value === token) {
        setToken(input, fresh + (NAMED.exec(token)?.[1] ?? ''));
        replaced = { input, token, at: performance.now() };
      }
      endRequest(request);
    };
  };

  const fetch = window.fetch;
  window.fetch = async (resource, init) => {
    const headers = new Headers(init?.headers ?? resource.headers);
    const method = init?.method ?? resource.method ?? 'get';
    const end = watch(method, resource.url ?? resource, init?.body, headers, (name, token) => {
      headers.append(name, token);
      init = { ...init, headers };
    });
    let response;
    try {
      return (response = await fetch(resource, init));
    } finally {
      end?.((name) => response?.headers.get(name));
    }
  };

  const opened = new WeakMap();
  const before = (name, listener) => {
    const original = XMLHttpRequest.prototype[name];
    XMLHttpRequest.prototype[name] = function (...args) {
      listener(this, opened.get(this), ...args);
      return original.apply(this, args);
    };
  };
  before('open', (xhr, _, method, url) => opened.set(xhr, { method, url, headers: new Headers() }));
  before('setRequestHeader', (xhr, request, name, value) => request?.headers.append(name, value));
  before('send', (xhr, request, body) => {
    const addHeader = (name, token) => xhr.setRequestHeader(name, token);
    const end = request && watch(request.method, request.url, body, request.headers, addHeader);
    xhr.addEventListener(
      'readystatechange',
      () => xhr.readyState === 4 && end?.((name) => xhr.getResponseHeader(name)),
    );
  });

  return true;
})();
