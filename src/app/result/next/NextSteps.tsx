import type { ReactElement, ReactNode } from 'react';
import { nextBand } from '../../../core/explain/display';
import type { Plan } from '../../../core/plan/plans';
import { useSettings } from '../../settings';
import { Fold } from '../Fold';
import { Part } from '../Part';
import { PlanList } from '../plans/Plans';
import type { Plans } from '../plans/use-plans';
import type { Result } from '../result';
import { writtenAdvice, type NextStep } from './advice';
import { Apply, OutsideLink } from './links';

/** Lets a long name such as AnnualCreditReport.com wrap between its words. */
function Breakable({ text }: { text: string }): ReactNode {
  return text.split(/(?<=[a-z])(?=[A-Z])/).flatMap((part, i) => [part, <wbr key={i} />]);
}

export const Advice = ({ text, link }: NextStep): ReactElement => (
  <>
    {text}{' '}
    {link && (
      <OutsideLink href={link.url} className="no-print">
        <Breakable text={link.label} />
      </OutsideLink>
    )}
  </>
);

export function Step({ printed, ...step }: NextStep & { printed?: boolean }): ReactElement {
  return (
    <Fold title={step.title} roomy={step.first} printed={printed} className={step.first ? 'urgent' : ''}>
      <p>
        <Advice {...step} />
      </p>
    </Fold>
  );
}

interface Props extends Result {
  plans: Plans;
  /** The title of the step that the summary has given. */
  told?: string;
  onTry(plan: Plan): void;
}

/** The plans that would raise the chance, and the steps that fit this person. */
export function NextSteps({ plans, told, onTry, ...result }: Props): ReactElement | null {
  const words = result.words.plans;
  const applyUrl = useSettings((settings) => settings.applyUrl);
  const canRise = nextBand(result.assessment.approval) !== undefined;
  const steps = writtenAdvice(result).filter(({ title }) => title !== told);
  const fold = (step: NextStep): ReactElement => <Step key={step.title} {...step} printed={step.first} />;
  const others = steps.filter(({ first }) => !first).map(fold);
  // A lender's products have their own buttons.
  const apply = applyUrl && !result.scorer.check.lender?.sheet && <Apply href={applyUrl} />;
  if (!canRise && steps.length === 0 && !apply) return null;
  return (
    <Part className="next" icon="improve" title={canRise ? words.heading : words.beforeApplying}>
      {canRise && <PlanList {...result} plans={plans} onTry={onTry} />}
      <div className="steps">
        {steps.filter(({ first }) => first).map(fold)}
        {canRise && others.length > 0 ? (
          <Fold title={words.advice} className="advice" roomy>
            {others}
          </Fold>
        ) : (
          others
        )}
      </div>
      {apply}
    </Part>
  );
}
