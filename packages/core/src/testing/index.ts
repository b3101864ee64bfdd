export { type ConformanceOptions, storeConformance, type StoreUnderTest } from './conformance.js';
