import type { Basis } from './basis';

export const MILITARY_STATUS: Basis = {
  what: 'military status',
  law: 'Not a basis of Regulation B. It is assumed that state law may protect it',
  inName: {
    English: 'veteran*, military, servicemember*, service member*, active duty, armed forces',
  },
  wholeName: {
    English: 'vet',
  },
};

export const TELEPHONE: Basis = {
  what: 'a telephone listing',
  law: 'Regulation B, 12 CFR 1002.6(b)',
  inName: {
    English: '*phone, *phones, *phon, phn, fone, tel, mobil, mobile, landline',
    Spanish: 'teléf*, celular, móvil',
    German: 'handy',
    Russian: 'телефон*',
    Chinese: '电话, 手机, 電話',
    Korean: '전화',
  },
  innocent: {
    English: `mobil* home*, mobil* banking, mobil* app, mobil* money, mobil* payment*, *phone bill*,
      *phone payment*`,
  },
};

export const SMALL_AREA: Basis = {
  what: 'a stand-in for race',
  law: 'No basis in itself. A small area or a surname can reveal race or national origin',
  inName: {
    English: `zip, zip code, post code, postal code, tract, census block, neighborhood, neighbourhood,
      latitude, longitude, surname`,
    Spanish: 'código postal',
    Portuguese: 'cep',
    French: 'code postal',
    German: 'plz, postleitzahl',
    Polish: 'kod pocztowy',
    Russian: 'почтовый индекс',
    Turkish: 'posta kodu',
    Chinese: '邮编, 邮政编码',
    Japanese: '郵便番号',
    Korean: '우편번호',
  },
};
