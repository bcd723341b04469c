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

export const charts: Words['charts'] = {
  picture: (name) => `Gráfica: ${name}`,
  asTable: 'Ver como tabla',
};
