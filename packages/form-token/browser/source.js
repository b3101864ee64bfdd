// Marks a form busy while it is sent, and gives one that stays on the page a fresh token.
// After a change, run scripts/minify.js.
if (!window[Symbol.for('coatcheck')]) {
  window[Symbol.for('coatcheck')] = true;

  const HEADER = 'X-Form-Token';
  const DOUBLE_CLICK_MS = 500;
  // A page is not told when its form's answer is a download or a 204.
  const LONGEST_NAVIGATION_MS = 10_000;

  const busy = new Map();
  // The latest press of a button, the end of the latest navigation, and the latest token to be replaced.
  let press, endNavigation, spent;

  const on = (type, listener) => addEventListener(type, listener, true);
  const isRecent = (moment) => performance.now() - moment?.at < DOUBLE_CLICK_MS;
  const tokenInputs = () => [...document.getElementsByName('_token')].filter((input) => input.value);
  const inputsFor = (action) => tokenInputs().filter(({ form }) => form?.getAttribute('action') === action);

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

  // Back may load a page anew and still fill in what was typed. Its sent form must get its old token too.
  const withEntry = (use) => {
    try {
      use(sessionStorage, HEADER + navigation.currentEntry.id);
    } catch {
      // Storage is blocked, or the browser has no Navigation API.
    }
  };
  on('pageshow', (event) =>
    withEntry((storage, key) => {
      if (event.persisted) return;
      if (performance.getEntriesByType('navigation')[0].type !== 'back_forward') storage.removeItem(key);
      const [index, action, token] = JSON.parse(storage.getItem(key)) ?? [];
      const input = inputsFor(action)[index];
      if (input) input.value = token;
    }),
  );

  on('submit', (event) => {
    const { target: form, submitter } = event;
    const read = (name) => submitter?.getAttribute('form' + name) ?? form.getAttribute(name) ?? '';
    if (busy.has(form)) return ignore(event);
    if (!/^post$/i.test(read('method')) || !/^(_self)?$/.test(read('target'))) return;
    const action = form.getAttribute('action');
    const index = inputsFor(action).findIndex((input) => input.form === form);
    const token = inputsFor(action)[index]?.value;
    setTimeout(() => {
      if (event.defaultPrevented || !token) return;
      withEntry((storage, key) => storage.setItem(key, JSON.stringify([index, action, token])));
      setTimeout((endNavigation = markBusy(form)), LONGEST_NAVIGATION_MS);
    });
  });

  window.navigation?.addEventListener('navigate', (event) => {
    if (event.formData) event.signal.addEventListener('abort', () => endNavigation?.());
    // The answer leads to another page, so a click while that loads is a duplicate.
    else if (isRecent(spent) && !event.destination.sameDocument) spent.input.value = spent.token;
  });

  for (const type of ['pagehide', 'turbo:before-cache', 'htmx:beforeHistorySave']) {
    on(type, () => busy.forEach((end) => end()));
  }

  // If a request holds a form's token, returns the function that takes its answer's token.
  const watch = (method, url, body, headers, setHeader) => {
    if (/^(get|head)$/i.test(method)) return;
    // Bytes would be spelled out one by one.
    const fields = body instanceof FormData ? body.get('_token') : ArrayBuffer.isView(body) || body;
    const text = [url, headers.get(HEADER), fields].join();
    const inputs = tokenInputs().filter((input) => text.includes(input.value));
    const input = inputs.find(({ form }) => form === press?.control.form) ?? inputs[0];
    if (!input) return;
    const token = input.value;
    // The header follows a redirect, and asks the next page for the fresh token.
    if (!headers.has(HEADER) && new URL(url, document.baseURI).origin === origin) setHeader(token);
    const end = markBusy(input.form);
    return (fresh) => {
      end();
      if (!fresh || input.value !== token) return;
      input.value = fresh;
      spent = { input, token, at: performance.now() };
    };
  };

  const { fetch } = window;
  window.fetch = async (resource, init) => {
    const headers = new Headers(init?.headers ?? resource.headers);
    const method = init?.method ?? resource.method ?? 'get';
    const end = watch(method, resource.url ?? resource, init?.body, headers, (token) => {
      headers.set(HEADER, token);
      init = { ...init, headers };
    });
    let response;
    try {
      return (response = await fetch(resource, init));
    } finally {
      end?.(response?.headers.get(HEADER));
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
    const setHeader = (token) => xhr.setRequestHeader(HEADER, token);
    const end = request && watch(request.method, request.url, body, request.headers, setHeader);
    if (!end) return;
    xhr.addEventListener(
      'readystatechange',
      () => xhr.readyState === 4 && end(xhr.getResponseHeader(HEADER)),
    );
  });
}
