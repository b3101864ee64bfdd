// Marks a form busy while it is sent, and gives one that stays on the page a fresh token.
// After a change, run scripts/minify.js.
if (!window[Symbol.for('coatcheck')]) {
  window[Symbol.for('coatcheck')] = true;

  // Under other names than the defaults, a token ends in the name of its header.
  const NAMED = /^[\w.-]+(\.via\.([\w-]+))$/;
  const DOUBLE_CLICK_MS = 500;
  // A page is not told when its form's answer is a download or a 204.
  const LONGEST_NAVIGATION_MS = 10_000;

  const busy = new Map();
  // The latest press of a button, the end of the latest navigation, and the latest token to be replaced.
  let press, endNavigation, spent;

  const on = (type, listener) => addEventListener(type, listener, true);
  const isRecent = (moment) => performance.now() - moment?.at < DOUBLE_CLICK_MS;
  const tokenInputs = () => {
    const usual = [...document.getElementsByName('_token')].filter(({ value }) => value);
    if (usual.length) return usual;
    return [...document.querySelectorAll('input[type=hidden]')].filter(({ value }) => NAMED.test(value));
  };
  const headerOf = ({ value }) => NAMED.exec(value)?.[2] ?? 'X-Form-Token';

  // Firefox remembers what was assigned to `value`, and writes it over the new token of a reloaded page.
  const setToken = (input, token) => {
    if (input.type === 'hidden') input.defaultValue = token;
    else input.value = token;
  };

  const ignore = (event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  // Nothing is disabled, because a disabled button's value is not sent.
  const markBusy = (form) => {
    const end = () => busy.get(form) === end && busy.delete(form) && form?.removeAttribute('aria-busy');
    if (isRecent(press)) press.form = form;
    form?.setAttribute('aria-busy', 'true');
    busy.set(form, end);
    return end;
  };

  // After a quick answer, the second half of a double click would leave with the fresh token.
  const onPress = (event, control) => {
    if (!control) return;
    if (control === press?.control && press.form && (busy.has(press.form) || isRecent(press))) ignore(event);
    else press = { control, at: performance.now() };
  };

  on('click', (event) => {
    const control = event.target.closest?.('a,button,[role=button],[type=button],[type=submit],[type=image]');
    if (event.detail || control === document.activeElement) onPress(event, control);
  });
  on('keydown', (event) => event.key === 'Enter' && onPress(event, event.target.closest?.('input')));
  // After an edit, or on a page that Back has restored, no press is the second half of an earlier one.
  for (const type of ['input', 'pagehide']) {
    on(type, () => {
      press = spent = undefined;
      endNavigation?.();
    });
  }

  // Back may load a page anew and still fill in what was typed. Its sent forms must get their old tokens too.
  const withEntry = (use) => {
    // Without the Navigation API, the nearest thing to a history entry is a page and the way to it.
    const entry = window.navigation?.currentEntry?.id ?? location.href.split('#')[0] + document.referrer;
    try {
      use(sessionStorage, 'coatcheck ' + entry);
    } catch {
      // Storage is blocked or full.
    }
  };
  // What a form is known by in the next copy of its page: its action, and its number among those with that action.
  const actionOf = ({ form }) => form?.getAttribute('action');
  const placeOf = (input, inputs = tokenInputs()) =>
    inputs.filter((other) => actionOf(other) === actionOf(input)).indexOf(input) + ' ' + actionOf(input);

  withEntry((storage, key) => {
    if (performance.getEntriesByType('navigation')[0].type !== 'back_forward') storage.removeItem(key);
    const sent = JSON.parse(storage.getItem(key));
    if (!sent) return;
    const restore = () =>
      tokenInputs().forEach((input, _, inputs) => {
        const place = placeOf(input, inputs);
        if (sent[place]) setToken(input, sent[place]);
        delete sent[place];
      });
    // A form can be sent as soon as it is there, long before its page has loaded.
    restore();
    if (document.readyState === 'complete') return;
    const parsing = new MutationObserver(restore);
    parsing.observe(document, { childList: true, subtree: true });
    on('pageshow', () => parsing.disconnect());
  });

  on('submit', (event) => {
    const { target: form, submitter } = event;
    const read = (name) => submitter?.getAttribute('form' + name) ?? form.getAttribute(name) ?? '';
    if (busy.has(form)) return ignore(event);
    if (!/^post$/i.test(read('method')) || !/^(_self)?$/.test(read('target'))) return;
    const input = tokenInputs().find((input) => input.form === form);
    if (!input) return;
    const sent = { [placeOf(input)]: input.value };
    setTimeout(() => {
      if (event.defaultPrevented) return;
      withEntry((storage, key) =>
        storage.setItem(key, JSON.stringify({ ...JSON.parse(storage.getItem(key)), ...sent })),
      );
      setTimeout((endNavigation = markBusy(form)), LONGEST_NAVIGATION_MS);
    });
  });

  // The answer leads to another page, so a click while that loads is a duplicate.
  const takeBackToken = () => isRecent(spent) && setToken(spent.input, spent.token);
  if (!window.navigation) on('beforeunload', takeBackToken);
  window.navigation?.addEventListener('navigate', (event) => {
    if (event.formData) event.signal.addEventListener('abort', () => endNavigation?.());
    else if (!event.destination.sameDocument) takeBackToken();
  });

  for (const type of ['pagehide', 'turbo:before-cache', 'htmx:beforeHistorySave']) {
    on(type, () => busy.forEach((end) => end()));
  }

  // If a request holds a form's token, returns the function that takes the fresh one from its answer.
  const watch = (method, url, body, headers, setHeader) => {
    if (/^(get|head)$/i.test(method)) return;
    // Bytes would be spelled out one by one.
    const fields = body instanceof FormData ? [...body.values()] : ArrayBuffer.isView(body) || body;
    const text = [url, fields].join();
    const inputs = tokenInputs().filter(
      (input) => text.includes(input.value) || headers.get(headerOf(input))?.includes(input.value),
    );
    const input = inputs.find(({ form }) => form === press?.control.form) ?? inputs[0];
    if (!input) return;
    const token = input.value;
    const header = headerOf(input);
    // The header follows a redirect, and asks the next page for the fresh token.
    if (!headers.has(header) && new URL(url, document.baseURI).origin === origin) setHeader(header, token);
    const end = markBusy(input.form);
    return (readHeader) => {
      end();
      const fresh = readHeader(header);
      if (!fresh || input.value !== token) return;
      setToken(input, fresh + (NAMED.exec(token)?.[1] ?? ''));
      spent = { input, token, at: performance.now() };
    };
  };

  const { fetch } = window;
  window.fetch = async (resource, init) => {
    const headers = new Headers(init?.headers ?? resource.headers);
    const method = init?.method ?? resource.method ?? 'get';
    const end = watch(method, resource.url ?? resource, init?.body, headers, (name, token) => {
      headers.set(name, token);
      init = { ...init, headers };
    });
    let response;
    try {
      return (response = await fetch(resource, init));
    } finally {
      end?.((name) => response?.headers.get(name));
    }
  };

  const requests = new WeakMap();
  const before = (name, listener) => {
    const original = XMLHttpRequest.prototype[name];
    XMLHttpRequest.prototype[name] = function (...args) {
      listener(this, requests.get(this), ...args);
      return original.apply(this, args);
    };
  };
  before('open', (xhr, _, method, url) => requests.set(xhr, { method, url, headers: new Headers() }));
  before('setRequestHeader', (xhr, request, name, value) => request?.headers.set(name, value));
  before('send', (xhr, request, body) => {
    const setHeader = (name, token) => xhr.setRequestHeader(name, token);
    const end = request && watch(request.method, request.url, body, request.headers, setHeader);
    if (!end) return;
    xhr.addEventListener(
      'readystatechange',
      () => xhr.readyState === 4 && end((name) => xhr.getResponseHeader(name)),
    );
  });
}
