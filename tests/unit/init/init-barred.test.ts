import { describe, expect, test } from 'vitest';
import { barredTopic } from '../../../model-training/draft/3-judge/barred-columns';
import { init, loans } from '../../support/rows/lender-files';

const named = (text) => text.trim().split(/,\s+/);

test.each([
  [
    'sex',
    'CODE_GENDER, sex1, HHSEX, applicantsex, is_female, title_Mrs, sexo, género, Sexe, Geschlecht, Anrede',
  ],
  [
    'marital',
    'MaritalStatus, MARRIAGE, personal_status, estado_civil, EstadoCivil, état civil, Familienstand',
  ],
  [
    'age',
    `person_age, DAYS_BIRTH, AGEYRS, age1, applicantage, age_at_loan_application, credit_applicant_age, car_owner_age,
      age_of_account_holder, Age (years), edad, idade, faixa_etária, Âge, date_de_naissance, Alter, Geburtsjahr`,
  ],
  [
    'children',
    'Dependents, NumberOfDependents, CNT_FAM_MEMBERS, num_hijos, QTD_FILHOS, nb_enfants, AnzahlKinder',
  ],
  [
    'origin',
    'RACECL4, country_of_origin, Foreign Worker, nacionalidad, raça, nationalité, Staatsangehörigkeit',
  ],
  ['disability', 'disabled, discapacidad, deficiência, handicapé, Schwerbehinderung'],
  [
    'source of income',
    'NAME_INCOME_TYPE, IncomeFromPension, fuente_de_ingresos, tipo de renda, Einkommensart',
  ],
  ['telephone', 'FLAG_PHONE, FLAG_MOBIL, homephone, teléfono, celular, Téléphone, Telefon'],
  ['stand-in', 'zip_code, census_tract, código postal, CEP, PLZ'],
])('finds %s by name', (topic, names) => {
  for (const name of named(names)) expect(barredTopic(name), name).toContain(topic);
});

test.each([
  ['sex', 'lgbt, is_LGBTQ'],
  ['marital', 'marstat, MAR_STAT, MSTATUS, civil_state, maiden_name'],
  ['age', 'yrs_old, Altersklasse, Altersjahre, over_62, is_under_25, is_senior, 65_or_older'],
  ['children', 'n_deps, NumDep, no_of_dep, Kidhome, Teenhome, HOMEKIDS'],
  ['origin', 'mother_tongue, lengua_materna, church_member'],
])('finds %s under a shortened or roundabout name', (topic, names) => {
  for (const name of named(names)) expect(barredTopic(name), name).toContain(topic);
});

test('passes the age of anything that is not a person, and counts that are no age', () => {
  const names = `equipment_age, collateral_age, relationship_age, invoice_age, receivables_age, mobile_payments, times_over_30,
    over_60_days, ltv_over_80, senior_lien, is_senior_debt, dep_balance, time_dep`;
  for (const name of named(names)) expect(barredTopic(name), name).toBeUndefined();
});

test('passes innocent names that look alike', () => {
  const names = `mortgage, account_age_months, age_of_oldest_account, CLAGE, OWN_CAR_AGE, average_balance, percentage, wage,
    agency, automobile, mobile_home, grace_period, Essex, antigüedad, cidade, pays_rent, origination_fee, single_family,
    independent_contractor, foreign_currency, phone_bill, edad_del_vehículo, Verwalter, usage, coverage`;
  for (const name of named(names)) expect(barredTopic(name), name).toBeUndefined();
});

const topicOf = (values) =>
  barredTopic(
    'x',
    values.split('|').map((text) => ({ text, rows: 50 })),
  );

test.each([
  [
    'sex',
    'male single|female div/dep/mar, Mr|Ms|Dr, M|F|XNA, H|M, m|w, Herr|Frau, masculino|feminino, Homme|Femme, A91|A93',
  ],
  ['sex', 'Employed|Self-employed|Maternity leave'],
  ['source of income', 'Retired|On benefits|Maternity leave'],
  ['marital', 'Married|Other, casado|solteiro, Marié|Célibataire, ledig|verheiratet, Single|Couple'],
  ['age', '18-24|25-44|45-64|65+'],
  ['origin', 'White|Black|Other, Hispanic|Other, Mexico|Poland|India, Deutschland|Türkei, branca|parda'],
  [
    'source of income',
    'employed|on benefits, Working|Pensioner, empleado|jubilado, salarié|retraité, Angestellt|Rentner',
  ],
])('finds %s by its values', (topic, sets) => {
  for (const values of named(sets)) expect(topicOf(values), values).toContain(topic);
});

test('passes innocent values that look alike', () => {
  const sets = `rent|own|mobile home, Single Family|Single Family (manufactured)|Condo, CA|MS|NY|GA, H|M|L, f|w, A|B|C|F,
    Georgia|Texas|Ohio, wedding|car|medical, employed|self-employed, 20%-30%|30%-50%|50%-60%, 0-12|13-36|37-60`;
  for (const values of named(sets)) expect(topicOf(values), values).toBeUndefined();
});

const oneHot = (prefix, options, chosen) =>
  Object.fromEntries(options.map((option) => [`${prefix}${option}`, Number(option === chosen)]));

test('scores no barred column, combined, one-hot or renamed, and audits them', async () => {
  const rows = loans(600, ({ between, oneOf }) => {
    const [age, sex] = [between(19, 75), oneOf(['female', 'male'])];
    const [groups, work, homes] = [
      ['White', 'Black', 'Other'],
      ['Employed', 'Retired', 'Student'],
      ['rent', 'own'],
    ];
    return {
      situation: `${sex}, ${oneOf(['single', 'married'])}`,
      idade: age,
      career_so_far: age - 18,
      segment: sex === 'male' ? 'P' : 'Q',
      ...oneHot('group_', groups, oneOf(groups)),
      ...oneHot('work_', work, oneOf(work)),
      ...oneHot('home_', homes, oneOf(homes)),
      is_single: between(0, 1),
      is_insured: between(0, 1),
      mobile_home: oneOf(['y', 'n']),
    };
  });
  const { recipe, scored, notices } = await init(rows);
  expect(scored).toEqual(['income', 'amount', 'home_rent', 'is_insured', 'mobile_home']);
  expect(notices).toContain('left out career_so_far: It gives away idade');
  expect(recipe.training.breakdowns).toContainEqual({
    label: 'Idade',
    column: 'idade',
    bins: [25, 35, 45, 55, 62],
    fairness: true,
  });
});

test('says when names tell it nothing, and which values could be ages', async () => {
  const { notices } = await init(
    loans(300, ({ between }) => ({ A2: between(190, 700) / 10, A3: between(0, 70) })),
  );
  expect(notices).toMatch(/A2: Its values could be ages[^]*barred columns may hide/);
  expect(notices).not.toContain('A3: Its');
});

test.each([
  [
    'source of income',
    'receives_snap, medicaid, SSI, ssdi_flag, TANF, on_WIC, section8, unemployment_benefits, pay_source',
  ],
  ['consumer right', 'fcra_dispute_flag, disputed_report, num_disputes'],
  [
    'origin',
    'daca, has_itin, ITIN_borrower, limited_english, green_card, hispan, hisp, blk, is_blk, 国籍, uyruk',
  ],
  ['sex', 'fem, 性别, пол, cinsiyet, płeć, PLEC, 성별, giới tính, الجنس, jenis_kelamin, sesso, เพศ, लिंग'],
  ['marital', 'marr, 婚姻状况, семейное_положение, medeni_durum, stan_cywilny'],
  ['age', '年龄, 客户年龄, возраст, yas, YAŞ, wiek, 年齢, 나이, tuổi, العمر, usia, età, leeftijd, ΗΛΙΚΙΑ'],
  ['children', 'dep, 子女数, дети, cocuk_sayisi, dzieci, 자녀수, numero_figli'],
  ['military', 'veteran, active_duty'],
])('finds %s under short names and in many languages', (topic, names) => {
  for (const name of named(names)) expect(barredTopic(name), name).toContain(topic);
});

test('passes what only looks like those', () => {
  const names = `snapshot_date, snap_date, unemployment_rate, pol_number, gen_ledger, va_loan, eta_days, black_list_hits,
    wiek_pojazdu, возраст_автомобиля, полис, 账户年龄, 收入, gelir, dochod, yasal_takip`;
  for (const name of named(names)) expect(barredTopic(name), name).toBeUndefined();
});

test.each(['Wages|SSDI|TANF', '男|女', 'мужской|женский', 'Erkek|Kadın', 'Citizen|DACA'])(
  'bars the values %s',
  (values) => expect(topicOf(values)).toBeDefined(),
);

describe('a column whose meaning is not recognized', () => {
  const rows = loans(300, ({ between }) => ({
    ผู้กู้: between(0, 9),
    xq_income: between(0, 900),
    late_payments: between(0, 4),
  }));

  test('is said to be unchecked, and the recipe records it', async () => {
    const { recipe, notices, review } = await init(rows);
    expect(recipe.training.about.unchecked).toEqual(['ผู้กู้', 'xq_income']);
    expect(notices).toContain('unchecked: ผู้กู้, xq_income.');
    expect(review.map((line) => line.includes('UNCHECKED'))).toEqual([false, false, true, true, false]);
  });

  test('is checked once it is included or excluded', async () => {
    const { recipe } = await init(rows, { include: ['ผู้กู้'], exclude: ['xq_income'] });
    expect(recipe.training.about.unchecked).toEqual([]);
  });
});

test('an excluded barred column is named as such, and still shows what stands in for it', async () => {
  const rows = loans(400, ({ between }) => {
    const sex = between(0, 1);
    return { Gender: 'FM'[sex], segment: 'PQ'[sex] };
  });
  const { recipe, scored } = await init(rows, { exclude: ['Gender'] });
  expect(scored).toEqual(['income', 'amount']);
  expect(recipe.training.about.leftOut[0].why).toMatch(/excluded.*looks like sex/);
  expect(JSON.stringify(recipe.training.breakdowns)).not.toContain('Gender');
});
