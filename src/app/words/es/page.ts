import type { Words } from '../catalog';

export const page: Words['page'] = {
  loading: 'Cargando…',
  privacy: 'Se calcula en su dispositivo. Sus respuestas nunca se envían a ninguna parte.',
  languageFailed: (language) =>
    `No se pudo cargar la versión en ${language}. Revise su conexión e inténtelo de nuevo.`,
  englishOnly: 'Esta página solo está disponible en inglés.',
};

export const failure: Words['failure'] = {
  titles: {
    page: 'No se pudo cargar esta página',
    check: 'No se pudo cargar este cálculo',
    result: 'No se pudo cargar su resultado',
    plan: 'No se pudo cargar el plan',
    figure: 'No se pudo cargar esta cifra',
    report: 'No se pudo cargar el informe',
  },
  advice: 'Revise su conexión. Sus respuestas se conservan y esta página continuará en cuanto pueda.',
  cause: 'Detalles técnicos, en inglés:',
  retry: 'Intentar de nuevo',
  trying: 'Intentando…',
  failedAgain: 'Todavía no funciona.',
};

export const offline: Words['offline'] = {
  ready: 'Funciona sin conexión',
  everyCheck: 'Cálculos listos sin conexión',
  thisCheck: 'Cálculo listo sin conexión',
  underWay: 'Guardando la página…',
  notSaved: 'Aún necesita conexión',
  newVersion: 'Hay una nueva versión. Al actualizar, la página se vuelve a cargar y conserva sus respuestas.',
  updateNow: 'Actualizar ahora',
  later: 'Más tarde',
};

export const charts: Words['charts'] = {
  picture: (name) => `Gráfica: ${name}`,
  asTable: 'Ver como tabla',
};
