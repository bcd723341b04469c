import { recognizeHeader } from 'virtual:recognize-header';
import { UnsettledLayout } from '../../batch/choose-layout';
import { MissingColumns } from '../../batch/columns';
import type { ApplicantOptions } from '../../batch/read-applicants';
import { scoreFile } from '../../batch/score-table';
import { InputError, errorMessage } from '../../core/errors';
import { readModel } from '../../core/score/model';
import { createScorer } from '../../core/score/scorer';
import { engine } from '../../engine/browser';
import { LIMITS } from '../../table/limits';
import { blobSource, withProgress } from '../../table/bytes/source';
import type { Job, Message } from './messages';

const send = (message: Message): void => postMessage(message);

async function run({ file, model: files, maxRisk, ...choices }: Job): Promise<void> {
  const model = readModel(files);
  const scorer = createScorer(model.check, await engine.load(model), maxRisk);
  let percent = 0;
  const source = withProgress(blobSource(file.name, file), (share) => {
    if (Math.floor(share * 100) === percent) return;
    percent = Math.floor(share * 100);
    send({ state: 'working', share });
  });

  const notices: string[] = [];
  const parts: Blob[] = [];
  let bytes = 0;
  function keep(written: Uint8Array<ArrayBuffer>): void {
    const part = new Blob([written]);
    parts.push(part);
    bytes += part.size;
    if (bytes > LIMITS.browserResultBytes) {
      throw new InputError(
        `the result would be over ${LIMITS.browserResultBytes / 1e9} GB, the limit in a browser. Use the ownodds score command`,
      );
    }
  }
  const options: ApplicantOptions = {
    ...choices,
    recognize: recognizeHeader,
    notice: (text) => notices.push(text),
    foundSheets: (names, chosen) => send({ state: 'offering', offers: { sheets: { names, chosen } } }),
  };
  const summary = await scoreFile(scorer, source, options, keep);
  if (summary.layout.ambiguous) send({ state: 'offering', offers: { layout: summary.layout.name } });
  send({ state: 'done', csv: new Blob(parts), summary, notices });
}

addEventListener('message', ({ data }: MessageEvent<Job>) => {
  run(data).catch((error: unknown) => {
    if (error instanceof UnsettledLayout) send({ state: 'offering', offers: { layout: 'training' } });
    const namesColumns = error instanceof MissingColumns || error instanceof UnsettledLayout;
    send({ state: 'failed', message: errorMessage(error), missing: namesColumns ? error.named : [] });
  });
});
