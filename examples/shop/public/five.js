// Sends the checkout form five times in parallel, as a flaky network or an impatient visitor might.
const form = document.querySelector('#pay');
const button = document.querySelector('#five');
const answers = document.querySelector('#answers');
const verdict = document.querySelector('#verdict');
const headers = { Accept: 'application/json' };

const countOrders = async () => (await (await fetch('orders', { headers })).json()).length;

async function pay(body, number) {
  const row = answers.querySelector('tbody').insertRow();
  const show = (...texts) => {
    row.replaceChildren();
    for (const text of [number, ...texts]) row.insertCell().textContent = text;
  };
  show('…', 'Waiting', '');
  const response = await fetch(form.action, { method: 'POST', body, headers });
  const { order, detail } = await response.json();
  const replayed = response.headers.has('Idempotent-Replayed');
  show(response.status, detail ?? `Order ${order}`, replayed ? 'Replayed' : order ? 'Charged' : 'Refused');
  row.classList.toggle('charged', Boolean(order) && !replayed);
}

button.hidden = false;
button.addEventListener('click', async () => {
  const body = new URLSearchParams(new FormData(form));
  for (const control of document.querySelectorAll('main button')) control.disabled = true;
  answers.hidden = false;
  answers.scrollIntoView({ block: 'nearest' });
  try {
    const before = await countOrders();
    await Promise.all([1, 2, 3, 4, 5].map((number) => pay(body, number)));
    const added = (await countOrders()) - before;
    verdict.textContent = `Five answers, ${added} new ${added === 1 ? 'order' : 'orders'} in the database.`;
    if (added > 0) document.querySelector('.count').textContent = 0;
  } catch {
    verdict.textContent = 'The shop did not answer.';
  }
});
