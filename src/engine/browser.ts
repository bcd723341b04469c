import { createEngine } from './engine';

export const engine = createEngine([
  { name: 'wasm', register: () => import('./backends/wasm') },
  { name: 'webgl', register: () => import('./backends/webgl') },
  { name: 'cpu', register: () => import('./backends/cpu') },
]);
