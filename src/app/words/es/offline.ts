import type { OfflineWords } from '../catalog';

export const esOffline: OfflineWords = {
  ready: 'Funciona sin conexión',
  everyCheck: 'Cálculos listos sin conexión',
  thisCheck: 'Cálculo listo sin conexión',
  underWay: 'Guardando la página…',
  notSaved: 'Aún necesita conexión',
  newVersion: 'Hay una nueva versión. Al actualizar, la página se vuelve a cargar y conserva sus respuestas.',
  updateNow: 'Actualizar ahora',
  later: 'Más tarde',
  install: 'Instalar la aplicación',
  noThanks: 'No, gracias',
};
