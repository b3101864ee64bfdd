export interface Product {
  id: string;
  name: string;
  note: string;
  cents: number;
}

/** Quantities by product id. */
export type Cart = Record<string, number>;
export type Line = Product & { quantity: number };

export const products: Product[] = [
  { id: 'coat', name: 'Wool overcoat', note: 'Camel, double-breasted', cents: 24000 },
  { id: 'umbrella', name: 'Umbrella', note: 'Eight ribs, maple handle', cents: 4800 },
  { id: 'hat', name: 'Felt hat', note: 'Slate, with a ribbon', cents: 6500 },
  { id: 'scarf', name: 'Striped scarf', note: 'Two metres of lambswool', cents: 3600 },
  { id: 'mittens', name: 'Mittens', note: 'Lined, sold as a pair', cents: 2200 },
  { id: 'bag', name: 'Weekend bag', note: 'Waxed canvas and leather', cents: 12000 },
];

export const linesOf = (cart: Cart = {}): Line[] =>
  products.filter(({ id }) => cart[id]).map((product) => ({ ...product, quantity: cart[product.id]! }));

export const totalOf = (lines: Line[]): number =>
  lines.reduce((sum, { cents, quantity }) => sum + cents * quantity, 0);

/** The same text for any two carts with the same contents. */
export const summaryOf = (lines: Line[]): string =>
  lines.map(({ id, quantity }) => `${quantity} ${id}`).join();
