/** A TF.js backend that can be fetched and registered on demand. */
export interface Backend {
  name: 'wasm' | 'webgl' | 'cpu';
  register(): Promise<unknown>;
}
