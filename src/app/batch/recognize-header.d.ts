/** The app may not import the trainer, so the build supplies this. See `vite.config.ts`. */
declare module 'virtual:recognize-header' {
  export const recognizeHeader: import('../../batch/own-headers').Recognizer;
}
