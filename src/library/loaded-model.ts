import { applicantReader } from '../batch/decisive-choices';
import { questionLayout } from '../batch/layout';
import { noticeLister } from '../batch/notices';
import { questionIndex } from '../core/declare/check';
import { questionOptions } from '../core/declare/declaration';
import { InputError } from '../core/errors';
import { reasonsAgainst } from '../core/explain/explanation';
import type { Model } from '../core/score/model';
import { createScorer } from '../core/score/scorer';
import type { Engine } from '../engine/engine';
import type { Table } from '../table/table';
import type { LoadedModel, LoadOptions } from './index';

export async function loadedModel(
  model: Model,
  engine: Engine,
  { maxRisk }: LoadOptions,
): Promise<LoadedModel> {
  if (maxRisk !== undefined && !(maxRisk > 0 && maxRisk < 1))
    throw new InputError('maxRisk must lie between 0 and 1');
  const { check } = model;
  const scorer = createScorer(check, await engine.load(model), maxRisk);
  const header = check.questions.map(({ id }) => id);
  // Answers are read as a row of a table, so that they mean here what they mean to `ownodds score`.
  const table: Table = {
    name: 'answers',
    header,
    delimiter: ',',
    options: { decimal: 'point', notice: () => undefined },
    sample: () => [],
    async *batches() {},
  };
  const readRow = applicantReader(check, questionLayout(check.questions), table);
  const noticesOn = noticeLister(check);

  return {
    id: check.declaration.id,
    title: check.declaration.title,
    questions: check.questions.map((asked) => ({
      id: asked.id,
      label: asked.label,
      options: questionOptions(asked).map(({ value }) => value),
    })),
    async score(answers) {
      const cells = header.map(() => '');
      for (const [id, answer] of Object.entries(answers))
        cells[questionIndex(check.questions, id)] = String(answer ?? '');
      const notices: string[] = [];
      const given = readRow(cells, notices);
      const [assessment] = await scorer.assess([given]);
      const { approval, probability, baseline, effects, ruleEffect } = assessment;
      return {
        approval,
        probability,
        baseline,
        effects: {
          ...Object.fromEntries(check.features.map(({ id }, i) => [id, effects[i]])),
          rules: ruleEffect,
        },
        reasons: reasonsAgainst(check, assessment).map(({ text }) => text),
        notices: notices.concat(noticesOn(given, assessment)),
      };
    },
  };
}
