import type { ResultWords } from '../catalog';
import { advice } from './advice';

const headline: ResultWords['headline'] = {
  heading: 'Su probabilidad de aprobación',
  pageTitle: (check) => `${check}: resultado`,
  example: 'Esto es un ejemplo.',
  checkOwn: 'Calcule su propia probabilidad',
  working: 'Calculando en su dispositivo…',
  chance: (chance) => `Aprox. *${chance}* de 100`,
  range: (low, high) => `*${low}* a *${high}* de 100`,
  bands: { low: 'Baja', fair: 'Media', good: 'Buena', 'very-good': 'Muy buena' },
  verdicts: {
    low: '*Probabilidad baja.* Es probable que hoy un prestamista le diga que no.',
    fair: '*Probabilidad media.* Podrían decirle que sí o que no.',
    good: '*Probabilidad buena.* Es más probable un sí que un no.',
    'very-good': '*Probabilidad muy buena.* Es probable que un prestamista le diga que sí.',
  },
  depends: '*Depende de lo que respondió con “No sé”.*',
  settledBy: 'Esta respuesta lo aclararía:',
  narrowedBy: 'Esta respuesta es la que más aclararía:',
  estimate: 'Esto es un estimado, no una oferta.',
};

const why: ResultWords['why'] = {
  heading: 'Por qué',
  column: 'Puntos',
  chart: 'Cuántos puntos suma o resta cada respuesta',
  lenderRules: 'Reglas del prestamista',
  smaller: (count) => `${count} efectos menores`,
  total: (average, chance) =>
    `El solicitante promedio obtiene ${average}. Con sus respuestas, usted obtiene ${chance}.`,
  totalSoFar: (average, chance) =>
    `El solicitante promedio obtiene ${average}. Con las respuestas que sí sabía, usted obtiene *${chance}*.`,
  unmet: 'Los prestamistas revisan esto primero. Ninguna otra respuesta lo puede compensar.',
  stillAgainst: (names) => `Esto también contaría en su contra: ${names}.`,
  notAsked:
    'Un prestamista también puede considerar cosas que no le preguntamos, como el resto de su informe de crédito.',
  unusual: (names) =>
    `Pocos solicitantes dieron aquí una respuesta como la suya, así que su probabilidad real podría ser menor: ${names}.`,
};

const plans: ResultWords['plans'] = {
  heading: 'Qué hacer ahora',
  raise: (count) => (count === 1 ? 'Esto subiría su probabilidad:' : 'Cada opción subiría su probabilidad:'),
  none: 'No encontramos un cambio pequeño que ayude mucho. Cada prestamista es distinto, y estos pasos aún pueden ayudarle.',
  outcome: (changes, chance) => (changes === 1 ? `*${chance} de 100*` : `Con ambos: *${chance} de 100*`),
  tryIt: 'Probar',
  how: 'Cómo hacerlo',
  apply: 'Presentar una solicitud',
  newTab: '(se abre en una pestaña nueva)',
};

const figures: ResultWords['figures'] = {
  heading: 'Sus cifras',
  explained: 'Qué significan',
  assumed: 'Qué significan y qué supusimos',
  assumptions: (sentences) => `Lo que supusimos: ${sentences}`,
  more: 'Detalles',
  named: (name, value) => `${name}: ${value}.`,
  there: (chance) => `Con ese monto, su probabilidad es de cerca de ${chance} de 100.`,
  noHighest: 'No lo hay si sus demás respuestas no cambian.',
};

const whatIf: ResultWords['whatIf'] = {
  heading: '¿Qué pasaría si…?',
  chance: (chance) => `${chance} de 100`,
  now: 'Ahora',
  changed: 'Con cambios',
  band: (band, gain) => `${band} (${gain})`,
  unusable: 'Revise las cifras',
  slider: (name) => `${name}, control deslizante`,
  waiting: 'Esperar primero, pagando a tiempo',
  reset: 'Volver a mis respuestas',
  curve: 'Su probabilidad con cada valor',
  showCurve: 'Ver una gráfica',
  curveCaption: 'De 100. El punto marca el valor de arriba.',
  curveColumn: 'Probabilidad, de 100',
};

const details: ResultWords['details'] = {
  method: 'Cómo obtuvimos este número',
  sources: {
    decisions: 'Proviene de decisiones anteriores sobre las solicitudes de otras personas.',
    observed: 'Proviene de cómo pagaron otros prestatarios, con un ajuste a decisiones reales.',
    given: 'Proviene de cómo pagaron otros prestatarios y del límite de riesgo de este prestamista.',
    assumed: 'Proviene de cómo pagaron otros prestatarios y de un límite de riesgo que supusimos.',
  },
  people: 'personas con respuestas como las suyas',
  outcome: (chance, who, good) => `Según nuestro estimado, cerca de ${chance} de cada 100 ${who} ${good}.`,
  lenders: (strict, lenient) =>
    `Cada prestamista es distinto. Uno estricto le daría ${strict} de 100, y uno flexible, ${lenient}.`,
  notSure: (low, high) =>
    `Por sus respuestas “No sé”, su resultado podría quedar entre ${low} y ${high} de 100.`,
  notSureIdle: 'Sus respuestas “No sé” no cambiarían este resultado.',
  noEffect: (names) => `Estas respuestas no influyeron: ${names}.`,
  smallPrint:
    'Solo un prestamista puede decidir. Este cálculo no afecta su informe de crédito ni su puntaje.',
  answers: 'Sus respuestas',
  exampleAnswers: 'Las respuestas del ejemplo',
  about: 'Acerca de este modelo (en inglés)',
  change: 'Cambiar',
  print: 'Imprimir o guardar como PDF',
  otherChecks: 'Haga otro cálculo',
};

export const esResult: ResultWords = { headline, why, plans, advice, figures, whatIf, details };
