import type { Words } from '../catalog';

export const form: Words['form'] = {
  progress: (title, step, steps) => `${title} · Paso\u00a0${step}\u00a0de\u00a0${steps}`,
  continue: 'Continuar',
  finish: 'Ver mi probabilidad',
  finishRates: 'Ver mis tasas',
  back: 'Atrás',
  example: 'Ver un ejemplo',
  about: 'Acerca de este modelo (en inglés)',
  useInstead: (title) => `Mejor use este cálculo: ${title}`,
  fromRepayment: 'Con base en cómo se pagaron préstamos reales',
  errors: 'Revise sus respuestas',
  error: 'Error: ',
  chooseOne: 'Elija una opción',
  period: (name) => `${name}: al año o al mes`,
  perYear: 'al año',
  perMonth: 'al mes',
  usual: (name) => `${name}: opciones comunes`,
  orType: 'O escriba otra cantidad:',
  orWord: '¿No sabe el número? Elija la palabra más cercana:',
  readAs: (answer) => `Entendimos ${answer}`,
  readAsShare: (answer, share, whole) => `Entendimos ${answer}, o el ${share} de ${whole}`,
  orShare: 'También puede escribir un porcentaje, como 20%.',
  carried: 'Conservamos sus respuestas y solo le preguntamos lo que falta.',
  showAll: 'Mostrar todas las preguntas',
};

// A name may be of either gender and number, so no verb or adjective agrees with it.
export const problems: Words['problems'] = {
  notNumber: (name) => `${name}: escriba un número`,
  notMoney: (name, example) => `${name}: escriba un número, como ${example}`,
  oddComma: (name) => `${name}: hay una coma fuera de lugar. Revise las cifras`,
  oddPoint: (name) => `${name}: hay un punto fuera de lugar. Revise las cifras`,
  tooSmall: (name, least) => `${name}: escriba ${least} o más`,
  tooLarge: (name, most) => `${name}: escriba ${most} o menos`,
  notWhole: (name) => `${name}: escriba un número entero`,
  noWhole: (name) => `${name}: es un porcentaje de una respuesta que falta. Complete esa primero`,
};

export const slips: Words['slips'] = {
  share: (name) => `${name}: ¿es un porcentaje o un monto? Elija lo que quiso decir`,
  period: (name) => `${name}: ¿es al mes o al año? Elija lo que quiso decir`,
  term: (name) => `${name}: ¿son años o meses? Elija lo que quiso decir`,
  small: (name) => `${name}: eso es muy poco. Elija lo que quiso decir`,
  fraction: (name) => `${name}: eso es menos del 1%. Elija lo que quiso decir`,
  choices: 'Lo que quiso decir',
  shareAs: (share, amount) => `${share}, es decir, ${amount}`,
};

export const saving: Words['saving'] = {
  remember: 'Recordar mis respuestas en este dispositivo',
  forget: 'Borrar todo',
  blocked: 'Este navegador no permite guardar aquí. Sus respuestas se conservan hasta que cierre la página.',
  erased: 'Sus respuestas se borraron de este dispositivo.',
  atRisk: 'Si vuelve a cargar o cierra esta página, perderá sus respuestas.',
  lost: 'Sus respuestas se borraron al volver a cargar la página. No guardamos nada si usted no lo pide.',
  maybeLost: 'Si ya había dado respuestas aquí, se borraron. No guardamos nada si usted no lo pide.',
  keep: 'Guardarlas en este dispositivo',
  keepNextTime: 'Guardarlas de ahora en adelante',
  kept: 'Sus respuestas están guardadas en este dispositivo.',
};
