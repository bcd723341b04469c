/** A file of applicants against a lender's products. */
import { withCommas } from '../core/counts';
import type { Check, Values } from '../core/declare/check';
import { questionOptions, type Unit } from '../core/declare/declaration';
import { InputError } from '../core/errors';
import { findClosings } from '../core/offer/closing';
import { closingSentences, GAP_WORDS, gapSentence, type Writer } from '../core/offer/gap-words';
import { findOffers, type Offer } from '../core/offer/offer';
import { priceProducts, type Priced } from '../core/offer/priced';
import { WAIT } from '../core/plan/changes';
import type { TrainedCheck } from '../core/score/check-file';
import type { ByteSource } from '../table/bytes/source';
import { openOnlyEntry } from '../table/bytes/unpack';
import { CsvBytes } from '../table/csv-bytes';
import type { Row } from '../table/records';
import { openTable, type ReadOptions, type Table } from '../table/table';
import { MissingColumns } from './columns';
import { expectedColumns, readApplicants, type Applicants } from './read-applicants';
import { writeHeader } from './result-columns';

const ADDED = ['product', 'fit', 'apr', 'payment', 'gaps', 'problem', 'notice'] as const;

type Line = Partial<Record<(typeof ADDED)[number], string>>;

export interface OfferSummary {
  rows: number;
  offers: number;
  problems: { line: number; problem: string }[];
  withoutProduct: { line: number; problem: string }[];
}

const SUFFIXES: Partial<Record<Unit, string>> = { percent: '%', months: ' months', years: ' years' };

const amount = (value: number, unit: Unit): string =>
  unit === 'money' ? `$${withCommas(Math.round(value))}` : `${value}${SUFFIXES[unit] ?? ''}`;

function writerFor({ questions }: Check): Writer {
  function say(question: number, value: number): string {
    if (question === WAIT) return amount(value, 'months');
    const asked = questions[question];
    return asked.type === 'number' ? amount(value, asked.unit) : questionOptions(asked)[value].label;
  }
  return { words: GAP_WORDS, amount, say };
}

function offerLine(offer: Offer): Line {
  const { priced, fit, price, gaps, doubts } = offer;
  const { check, product } = priced;
  const writer = writerFor(check);
  const unknown = doubts.map((question) => check.questions[question].id);
  const sentences = [
    ...gaps.map((gap) => gapSentence(offer, gap, writer)),
    ...findClosings(offer).map(
      (closing, i) => `${i > 0 ? 'Or' : 'To close it'}: ${closingSentences(check, closing, writer)}`,
    ),
    ...(fit === 'depends' && unknown.length > 0 ? [`It depends on ${unknown.join(', ')}.`] : []),
  ];
  return {
    product: product.id,
    fit,
    apr: price && String(price.apr),
    payment: price?.loan?.payment.toFixed(2),
    gaps: sentences.join(' '),
  };
}

interface Reader {
  products: Priced[];
  read: Applicants['read'];
}

/** One for each check whose columns the table has. */
function findReaders(checks: TrainedCheck[], table: Table, options: ReadOptions): Reader[] {
  const passedOver: string[] = [];
  const readers = checks.flatMap((check) => {
    const products = priceProducts(check);
    try {
      // What the chance would miss is of no concern here.
      const { read } = readApplicants(check, table, {
        ...options,
        layout: 'questions',
        notice: () => undefined,
      });
      return { products, read };
    } catch (error) {
      if (!(error instanceof MissingColumns)) throw error;
      const ids = products.map(({ product }) => product.id);
      passedOver.push(`${ids.join(', ')}, for lack of the columns ${error.columns.join(', ')}`);
      return [];
    }
  });
  if (readers.length === 0)
    throw new InputError(`${table.name}: no product can be priced. Passed over ${passedOver.join('; ')}`);
  for (const text of passedOver) options.notice(`${table.name}: passed over ${text}`);
  return readers;
}

/** A follow-up's column is missed only when a row needs it, and the other checks' products still go on. */
function readRow({ read }: Reader, row: Row, notices: string[]): Values | string {
  try {
    return read(row, notices);
  } catch (error) {
    if (error instanceof MissingColumns) return error.message;
    throw error;
  }
}

function rowLines(reader: Reader, row: Row): Line[] {
  const { products } = reader;
  const notices: string[] = [];
  const given = readRow(reader, row, notices);
  if (typeof given === 'string')
    return products.map(({ product }) => ({ product: product.id, problem: given }));
  return findOffers(products, given).map((offer) => ({ ...offerLine(offer), notice: notices.join('; ') }));
}

/** Streams a CSV to `write`, as UTF-8: each row once for every product that is for it. */
export async function offerFile(
  checks: TrainedCheck[],
  source: ByteSource,
  options: ReadOptions,
  write: (bytes: Uint8Array<ArrayBuffer>) => void | Promise<void>,
): Promise<OfferSummary> {
  const table = await openTable(await openOnlyEntry(source), checks.flatMap(expectedColumns), options);
  const readers = findReaders(checks, table, options);
  const summary: OfferSummary = { rows: 0, offers: 0, problems: [], withoutProduct: [] };
  const csv = new CsvBytes();

  function writeRow(row: Row): void {
    const { cells, line } = row;
    const lines = readers.flatMap((reader) => rowLines(reader, row));
    const problem = lines.find((each) => each.problem)?.problem;
    summary.rows++;
    summary.offers += lines.length;
    if (problem) summary.problems.push({ line, problem });
    if (lines.length === 0) summary.withoutProduct.push({ line, problem: 'no product is for this row' });
    for (const added of lines) {
      table.header.forEach((_, column) => csv.trimmed(cells[column] ?? ''));
      for (const name of ADDED) csv.text(added[name] ?? '');
      csv.endLine();
    }
  }

  writeHeader(csv, table.header, ADDED);
  for await (const rows of table.batches()) {
    rows.forEach(writeRow);
    await write(csv.take());
  }
  return summary;
}
