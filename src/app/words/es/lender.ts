import type { LenderWords, ResultWords } from '../catalog';
import { gaps, offers } from './offers';
import { esResult } from './result';

const { headline, why, plans, advice, details } = esResult;

const result: ResultWords = {
  ...esResult,
  headline: {
    ...headline,
    verdicts: {
      ...headline.verdicts,
      low: '*Probabilidad baja.* Se aprueban pocas solicitudes como la suya.',
      'very-good': '*Probabilidad muy buena.* Se aprueba la mayoría de las solicitudes como la suya.',
    },
  },
  plans: {
    ...plans,
    none: 'No encontramos un cambio pequeño que ayude mucho. Estos pasos aún pueden ayudarle.',
    taken: 'Este es su resultado con un cambio que probó, no el de hoy.',
  },
  advice: {
    ...advice,
    prequalify: {
      ...advice.prequalify,
      text: 'Pregúntenos si ofrecemos una precalificación con una consulta blanda, que no baja su puntaje.',
    },
    denial: {
      ...advice.denial,
      title: 'Sus derechos si presenta su solicitud y no se aprueba',
      text: 'Debemos enviarle un aviso con los motivos, o que le explique cómo pedirlos. Si influyó su informe de crédito, tiene 60 días para obtener una copia gratis. También puede pedirnos que revisemos su caso de nuevo.',
    },
    denialAbroad: {
      title: 'Si presenta su solicitud y no se aprueba',
      text: 'Pídanos los motivos y revise si hay errores en su informe de crédito. También puede pedirnos que revisemos su caso de nuevo.',
    },
  },
  details: {
    ...details,
    smallPrint:
      'Solo decidimos después de recibir su solicitud. Este cálculo no afecta su informe de crédito ni su puntaje.',
  },
};

const own = (name: string): ResultWords => ({
  ...result,
  headline: {
    ...result.headline,
    verdicts: {
      ...result.headline.verdicts,
      low: `*Probabilidad baja.* ${name} aprueba pocas solicitudes como la suya.`,
      'very-good': `*Probabilidad muy buena.* Es probable que ${name} le diga que sí.`,
    },
  },
  why: {
    ...why,
    lenderRules: 'Nuestras reglas',
    unmet: 'Revisamos esto primero. Ninguna otra respuesta lo puede compensar.',
    notAsked:
      'Cuando presente su solicitud, también podemos considerar cosas que no se preguntan aquí, como el resto de su informe de crédito.',
  },
  details: {
    ...details,
    sources: {
      ...details.sources,
      given: 'Proviene de cómo pagaron otros prestatarios y de nuestro propio límite de riesgo.',
    },
    lenders: (strict, lenient) =>
      `Un límite de riesgo más estricto le daría ${strict} de 100, y uno más flexible, ${lenient}.`,
    smallPrint: `${name} solo decide después de recibir su solicitud. Este cálculo no afecta su informe de crédito ni su puntaje.`,
  },
});

const national: ResultWords = {
  ...result,
  headline: {
    ...result.headline,
    heading: 'Su probabilidad entre los prestamistas de EE. UU.',
    estimate:
      'Este estimado proviene de los datos de otros prestamistas. No es nuestra decisión ni una oferta.',
  },
};

export const esLender: LenderWords = { result, own, national, offers, gaps };
