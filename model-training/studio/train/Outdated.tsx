import type { ReactElement } from 'react';
import { returnToModel } from '../open-file';
import { currentDraft } from '../recipe/draft';
import { useStudio, type Model } from '../state';
import { goTo, isOpen } from '../steps';
import { startTraining } from './start';

const WAYS_ON = [
  ['Review', 'Settle the review'],
  ['Outcome', 'Go on with this file'],
  ['File', 'Choose a file to train on'],
] as const;

/** Says that the model does not follow from what is on screen, and offers both ways to make it. */
export function Outdated({ model }: { model: Model }): ReactElement {
  const studio = useStudio();
  const [step, goOn] = WAYS_ON.find(([each]) => isOpen(each, studio)) ?? WAYS_ON[2];
  const canTrain = currentDraft(studio).recipe !== undefined;
  return (
    <div className="callout caution outdated" role="status">
      <p>
        {model.from
          ? 'The file or your choices have changed since this model was trained.'
          : 'This is the model that you opened. It does not come from the file and the choices that you have here.'}{' '}
        You can download the site, the document and the model once you have trained.
      </p>
      <div className="actions">
        <button
          type="button"
          className="primary"
          onClick={canTrain ? () => void startTraining() : () => goTo(step)}
        >
          {canTrain ? 'Train again' : goOn}
        </button>
        <button type="button" className="link" onClick={returnToModel}>
          {model.from ? 'Undo the changes' : 'Drop them, and keep this model'}
        </button>
      </div>
    </div>
  );
}
