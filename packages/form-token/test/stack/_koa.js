import Koa3 from 'koa';
import Koa2 from 'koa2';
import LowestKoa2 from 'koa2-lowest';
import LowestKoa3 from 'koa3-lowest';

/** The lowest and the newest release of each major version that the packages accept. */
export const KOA = { 'Koa 3': Koa3, 'Koa 3.0': LowestKoa3, 'Koa 2': Koa2, 'Koa 2.15': LowestKoa2 };
