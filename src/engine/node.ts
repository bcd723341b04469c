import { env } from '@tensorflow/tfjs-core';
import { createEngine } from './engine';

// Without this TF.js prints an advertisement for its native backend.
env().set('PROD', true);

export const engine = createEngine([
  { name: 'wasm', register: () => import('@tensorflow/tfjs-backend-wasm') },
  { name: 'cpu', register: () => import('@tensorflow/tfjs-backend-cpu') },
]);
