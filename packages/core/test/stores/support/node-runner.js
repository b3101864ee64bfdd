import { test } from 'node:test';
import { memoryStore } from '@coatcheck/core';
import { storeConformance } from '@coatcheck/core/testing';

storeConformance({ test, name: 'sound', create: memoryStore });
storeConformance({ test, name: 'flawed', create: () => ({ ...memoryStore(), purge: async () => 1 }) });
