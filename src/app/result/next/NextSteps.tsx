import type { ReactElement, ReactNode } from 'react';
import { nextBand } from '../../../core/explain/display';
import type { Plan } from '../../../core/plan/plans';
import { useSettings } from '../../settings';
import { useResultWords } from '../../words/result';
import { nextSteps, type NextStep } from './advice';
import { Apply, OutsideLink } from './links';
import { Fold } from '../Fold';
import { Plans } from '../plans/Plans';
import { Timeline } from '../plans/Timeline';
import type { Result } from '../result';
import { withFigures } from '../written';

/** Lets a long name such as AnnualCreditReport.com wrap between its words. */
function Breakable({ text }: { text: string }): ReactNode {
  return text.split(/(?<=[a-z])(?=[A-Z])/).flatMap((part, i) => [part, <wbr key={i} />]);
}

export function Step({
  title,
  text,
  link,
  open,
  printed,
}: NextStep & { open: boolean; printed: boolean }): ReactElement {
  return (
    <Fold title={title} open={open} printed={printed}>
      <p>
        {text}{' '}
        {link && (
          <OutsideLink href={link.url} className="no-print">
            <Breakable text={link.label} />
          </OutsideLink>
        )}
      </p>
    </Fold>
  );
}

/** The plans that would raise the chance, and the steps that fit this person. */
export function NextSteps({ onTry, ...result }: Result & { onTry(plan: Plan): void }): ReactElement {
  const words = useResultWords();
  const applyUrl = useSettings((settings) => settings.applyUrl);
  const { values, approval } = result.assessment;
  const canRise = nextBand(approval) !== undefined;
  const steps = nextSteps(result.scorer.check, values, approval, words).map((step) => ({
    ...step,
    text: withFigures(result, step.text),
  }));
  const urgent = steps.filter(({ first }) => first);
  const rest = steps.filter(({ first }) => !first);
  return (
    <section className="card next">
      <h2>{words.plans.heading}</h2>
      {urgent.length > 0 && (
        <div className="steps">
          {urgent.map((step, i) => (
            <Step key={i} {...step} open printed />
          ))}
        </div>
      )}
      {canRise && <Plans {...result} onTry={onTry} />}
      <Timeline {...result} />
      <div className="steps">
        {rest.map((step, i) => (
          <Step key={i} {...step} open={i === 0 && !canRise} printed={i === 0} />
        ))}
      </div>
      {applyUrl && !result.scorer.check.lender?.sheet && <Apply href={applyUrl} />}
    </section>
  );
}
