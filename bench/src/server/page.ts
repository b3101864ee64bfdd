// A page like a shop's: repeated markup around text, prices and ids that do not repeat. It gzips to a sixth.
import { hash } from 'node:crypto';
import { PAGE_BYTES } from './protocol.js';

const WORDS = (
  'linen wool cotton oak walnut ceramic copper glass leather bamboo slate velvet shirt scarf blanket stool shelf ' +
  'teapot kettle lamp satchel basket coaster cushion navy ochre olive crème charcoal small large washed woven glazed'
).split(' ');

const HEAD = `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>Your orders – The shop</title><link rel="stylesheet" href="/assets/shop.css"></head>
<body>
<header><nav aria-label="Main"><a href="/">Shop</a> <a href="/cart">Cart</a> <a href="/account">Account</a></nav></header>
<main><h1>Thank you for your order</h1>
<ol class="orders">
`;
const FOOT = '</ol></main>\n</body>\n</html>';

function order(index: number): string {
  const lot = hash('sha512', String(index), 'buffer');
  const words = (from: number, count: number): string =>
    [...lot.subarray(from, from + count)].map((byte) => WORDS[byte % WORDS.length]).join(' ');
  const id = 100_000 + lot.readUInt16BE(0);
  const day = new Date(Date.UTC(2025, 0, lot[2]!)).toISOString().slice(0, 10);
  return `<li class="order" id="order-${id}">
  <img src="/images/${lot.toString('hex', 48, 60)}.webp" alt="" width="96" height="96" loading="lazy">
  <h2 class="order__title"><a href="/products/${words(4, 3).replaceAll(' ', '-')}">${words(4, 3)}</a></h2>
  <p class="order__details">${words(8, 9)}</p>
  <p class="order__total"><time datetime="${day}">${day}</time> · €${(lot.readUInt16BE(20) / 100).toFixed(2)}</p>
  <a class="button button--quiet" href="/orders/${id}/invoice">Invoice</a>
</li>
`;
}

function build(): string {
  let html = HEAD;
  const room = (): number => PAGE_BYTES - Buffer.byteLength(html + FOOT);
  for (let index = 0; Buffer.byteLength(order(index)) <= room(); index++) html += order(index);
  return html + ' '.repeat(room()) + FOOT;
}

/** Exactly `PAGE_BYTES` long. It is made once, since the cost of rendering would hide that of the guard. */
export const PAGE = build();
