import { useCallback, type ReactElement } from 'react';
import { DataTable } from '../../../src/app/components/DataTable';
import { useLoaded } from '../../../src/app/use-loaded';
import { errorMessage } from '../../../src/core/errors';
import { readModel } from '../../../src/core/score/model';
import { engine } from '../../../src/engine/browser';
import { OTHER_ANSWERS } from '../../judge/review/invented';
import { reviewModel } from '../../judge/review/review';
import { tryAndReview, type Reviewed } from '../../judge/review/try-and-review';
import { Concerns } from '../components/Concerns';
import { useStudio, type Model } from '../state';
import { goTo } from '../steps';
import './review.css';

async function reviewed({ files, report }: Model): Promise<Reviewed> {
  const model = readModel(files);
  try {
    return await tryAndReview(model, report, engine.load);
  } catch (error) {
    return {
      concerns: reviewModel(model.check, report, [`The check could not be tried: ${errorMessage(error)}`]),
    };
  }
}

function InventedApplicants({ table: [columns, ...rows] }: { table: string[][] }): ReactElement {
  const cells = rows.map(([name, ...answers]) => [name, ...answers.map((show) => ({ show, values: [] }))]);
  return (
    <section className="invented" aria-labelledby="invented">
      <h2 id="invented">Would you decide the same?</h2>
      <p className="hint">The review tried the check on five invented applicants. {OTHER_ANSWERS}</p>
      <DataTable downloadable={false} table={{ name: 'Invented applicants', columns, rows: cells }} />
    </section>
  );
}

/** What `ownodds review` prints. */
export function ToMend({ model }: { model: Model }): ReactElement {
  const canEdit = useStudio(({ review }) => review !== undefined);
  const { value } = useLoaded(useCallback(() => reviewed(model), [model]));
  if (!value) return <p className="callout">Reviewing the model…</p>;
  return (
    <>
      <Concerns concerns={value.concerns}>
        <button type="button" onClick={() => goTo(canEdit ? 'Review' : 'File')}>
          {canEdit ? 'Go back and mend them' : 'Open its recipe and file to mend them'}
        </button>
      </Concerns>
      {value.table && <InventedApplicants table={value.table} />}
    </>
  );
}
