// What is said when the app cannot run or be fetched. Nor could a language's file be, so all languages are here.
import type { LanguageCode } from './languages';

export type Message = Record<LanguageCode, string>;

export const TITLE: Message = { en: 'Eligibility check', es: 'Cálculo de elegibilidad' };

export const LOADING: Message = {
  en: 'Loading the eligibility check…',
  es: 'Cargando el cálculo de elegibilidad…',
};

export const EMBED_FAILED: Message = {
  en: 'The eligibility check could not be loaded. Check your connection and try again.',
  es: 'No se pudo cargar el cálculo de elegibilidad. Revise su conexión e inténtelo de nuevo.',
};

export const RETRY: Message = { en: 'Try again', es: 'Intentar de nuevo' };

export const PAGE_FAILED: Message = {
  en: 'The page could not be loaded. Check your connection, then reload it.',
  es: 'No se pudo cargar la página. Revise su conexión y vuelva a cargarla.',
};

export const TOO_OLD: Message = {
  en: 'This browser is too old for the eligibility check. Please update it, or use Safari 16.4, Chrome 111, Firefox 115 or later.',
  es: 'Este navegador es demasiado antiguo para el cálculo de elegibilidad. Actualícelo, o use Safari 16.4, Chrome 111, Firefox 115 o posterior.',
};
