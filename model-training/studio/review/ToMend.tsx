import { useCallback, useMemo, type ReactElement } from 'react';
import { useLoaded } from '../../../src/app/use-loaded';
import { errorMessage } from '../../../src/core/errors';
import { readModel } from '../../../src/core/score/model';
import { engine } from '../../../src/engine/browser';
import { missedExamples } from '../../judge/review/examples';
import { reviewModel } from '../../judge/review/review';
import { Concerns } from '../components/Concerns';
import { useStudio, type Model } from '../state';
import { goTo } from '../steps';
import './review.css';

/** The list that `ownodds review` prints. */
export function ToMend({ model: { files, report } }: { model: Model }): ReactElement {
  const canEdit = useStudio(({ review }) => review !== undefined);
  const model = useMemo(() => readModel(files), [files]);
  const { value, error } = useLoaded(useCallback(() => missedExamples(model, engine.load), [model]));
  const misses = error === undefined ? value : [`The examples could not be scored: ${errorMessage(error)}`];
  if (!misses) return <p className="callout">Reviewing the model…</p>;
  const concerns = reviewModel(model.check, report, misses);
  return (
    <Concerns concerns={concerns}>
      <button type="button" onClick={() => goTo(canEdit ? 'Review' : 'File')}>
        {canEdit ? 'Go back and mend them' : 'Open its recipe and file to mend them'}
      </button>
    </Concerns>
  );
}
