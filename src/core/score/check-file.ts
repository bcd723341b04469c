/** The format of `check.json`. It is all that the form needs, so the weights' code loads later. */
import * as v from 'valibot';
import type { Asking } from '../declare/asking';
import { compileCheck, type Check } from '../declare/check';
import { declarationFields } from '../declare/schema/fields';
import { finite, range, text } from '../declare/schema/parts';
import { parseJson, validate } from '../declare/schema/validate';
import { within } from '../errors';
import type { LendersPage } from '../rate-sheet/sheet';

const index = v.pipe(v.number(), v.integer(), v.minValue(0));

export const encodingSchema = v.object({
  /**
   * The model's first inputs. Each rises from 0 at `from` to 1 at `to`, or is 1 for one `option` or `special`
   * answer. An unknown feature takes the training `mean`, which is what makes its effect zero. On a ramp, so
   * does a special answer.
   */
  bases: v.array(
    v.union([
      v.object({ feature: index, from: finite, to: finite, mean: finite }),
      v.object({ feature: index, option: index, mean: finite }),
      v.object({ feature: index, special: index, mean: finite }),
    ]),
  ),
  /** The remaining inputs, for pair terms: each is the product of two bases. */
  products: v.array(v.strictTuple([index, index])),
  /** The average applicant's log-odds. */
  baseLogOdds: finite,
  /** The lowest and highest value seen in training, rounded outwards, by feature or question id. */
  ranges: v.record(v.string(), range),
});

export type Encoding = v.InferOutput<typeof encodingSchema>;
export type Basis = Encoding['bases'][number];

const checkFileSchema = v.strictObject({
  ...declarationFields,
  encoding: encodingSchema,
  /** The features' medians, and their log-odds by plain arithmetic: a backend must reproduce it to be trusted. */
  knownRow: v.object({ features: v.array(finite), logOdds: finite }),
  fingerprint: text,
  /** Only `site` writes this, from a products file that it has validated. */
  lender: v.optional(v.custom<LendersPage>((page) => typeof page === 'object')),
});

export type CheckFile = v.InferOutput<typeof checkFileSchema>;

/** All that the form needs of it. */
export interface FormCheck extends Asking, Pick<CheckFile, 'encoding' | 'lender'> {}

/** A check as `check.json` holds it, before any weights arrive. */
export interface TrainedCheck
  extends Check, Pick<CheckFile, 'encoding' | 'knownRow' | 'fingerprint' | 'lender'> {}

export function readCheckFile(json: string): TrainedCheck {
  return within('check.json', () => {
    const { encoding, knownRow, fingerprint, lender, ...declaration } = validate(
      checkFileSchema,
      parseJson(json),
    );
    return { ...compileCheck(declaration), encoding, knownRow, fingerprint, lender };
  });
}
