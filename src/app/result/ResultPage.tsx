import { useCallback, type ReactElement, type ReactNode } from 'react';
import type { Values } from '../../core/declare/check';
import type { FormCheck } from '../../core/score/check-file';
import { createScorer } from '../../core/score/scorer';
import { Failure } from '../components/Failure';
import { Heading } from '../components/Heading';
import { Link } from '../components/Link';
import { backendInUse, loadScoring, prepareEngine } from '../scoring';
import { useSettings } from '../settings';
import { StudyNote } from '../start/EvidenceNote';
import { useLoaded, type Loaded } from '../use-loaded';
import { useStyles } from '../use-styles';
import { useLanguage } from '../words';
import { useResultWords } from '../words/result';
import { Onward } from './Onward';
import { usePlans } from './plans/use-plans';
import { workOut, type Result } from './result';
import styles from './styles/index.css?inline';
import { bestStep } from './summary/best-step';
import { Glance } from './summary/Glance';
import { Headline } from './summary/Headline';
import { TakenOver } from './TakeOver';

/** @public The form calls it through `import()`, while the person is still typing. */
export const warmUp = prepareEngine;

export interface Props extends Pick<Result, 'example' | 'formatter' | 'spoken' | 'percents'> {
  check: FormCheck;
  values: Values;
}

/** A result's page, with what must be said before it: that it is an example, a plan or a study. */
export function Page({
  check,
  example,
  isReady,
  children,
}: Pick<Props, 'check' | 'example'> & { isReady: boolean; children: ReactNode }): ReactElement {
  const words = useResultWords().headline;
  useStyles(styles);
  return (
    <div className="result" data-backend={isReady ? backendInUse() : undefined}>
      {example && (
        <p className="callout example">
          {words.example}{' '}
          <Link to={{ check: check.declaration.id }} className="no-print">
            {words.checkOwn}
          </Link>
        </p>
      )}
      {!example && <TakenOver check={check} />}
      <StudyNote declaration={check.declaration} />
      {children}
    </div>
  );
}

export function PageHeading({ title, children }: { title: string; children: string }): ReactElement {
  return (
    <>
      <p className="eyebrow">{title}</p>
      <Heading title={useResultWords().headline.pageTitle(title)}>{children}</Heading>
    </>
  );
}

/** Holds `children` once they are worked out, and until then says that they are on their way, or why not. */
export function Awaited({
  error,
  retry,
  children,
}: Partial<Loaded<unknown>> & { children: ReactNode }): ReactElement {
  const words = useResultWords().headline;
  return (
    <>
      <div role="status">{children ?? (!error && <p className="working">{words.working}</p>)}</div>
      {error !== undefined && retry && <Failure what="result" error={error} retry={retry} />}
    </>
  );
}

/** The chance under its `heading`, with its main reason, cost and next step, and all that follows. */
export function Chance({
  value: result,
  heading,
  ...loading
}: Partial<Loaded<Result>> & { heading: ReactNode }): ReactElement {
  const words = useResultWords().headline;
  const plans = usePlans(result);
  // Should the search fail, the advice that needs no plan still holds.
  const best = result && bestStep(result, plans.error === undefined ? plans.value : []);
  return (
    <>
      <div className="card summary">
        <section>
          {heading}
          <Awaited {...loading}>{result && <Headline {...result} />}</Awaited>
        </section>
        {result && <Glance {...result} best={best} />}
        <p className="basis small">{words.estimate}</p>
      </div>
      {result && <Onward {...result} plans={plans} told={best?.step?.title} />}
    </>
  );
}

export default function ResultPage({ check, values, ...shown }: Props): ReactElement {
  const { id, title } = check.declaration;
  const { percents } = shown;
  const { code } = useLanguage();
  const words = useResultWords();
  const maxRisk = useSettings((settings) => settings.maxRisk);
  const { value, ...loading } = useLoaded(
    useCallback(async () => {
      const scoring = await loadScoring(id, code);
      return workOut(createScorer(scoring.check, scoring.predict, maxRisk), values, percents);
    }, [id, code, maxRisk, values, percents]),
  );
  const result = value && { ...value, ...shown, words };
  const heading = <PageHeading title={title}>{words.headline.heading}</PageHeading>;
  return (
    <Page check={check} example={shown.example} isReady={result !== undefined}>
      <Chance {...loading} value={result} heading={heading} />
    </Page>
  );
}
