export const enOffline = {
  ready: 'Ready to work offline',
  everyCheck: 'All checks work offline',
  thisCheck: 'This check works offline',
  underWay: 'Saving for offline use…',
  notSaved: 'Not saved for offline use',
  newVersion: 'A new version is available. Updating reloads the page and keeps your answers.',
  updateNow: 'Update now',
  later: 'Later',
  install: 'Install this app',
  noThanks: 'No, thanks',
};
