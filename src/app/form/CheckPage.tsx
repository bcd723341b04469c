import { useCallback, useMemo, type ReactElement } from 'react';
import { withImplied } from '../../core/answers';
import type { Listing } from '../../core/catalogue';
import type { TrainedCheck } from '../../core/model';
import { readForm } from '../answers/drafts';
import { useAnswers } from '../answers/store';
import { wordingFor } from '../answers/wording';
import { loadCheck } from '../checks';
import { Failure } from '../components/Failure';
import { Heading } from '../components/Heading';
import type { Place } from '../navigation';
import type { ResultPageProps } from '../result/ResultPage';
import { useSettings } from '../settings';
import { useLoaded } from '../use-loaded';
import { FormStep } from './FormStep';
import { stepsOf } from './steps';

const loadResultPage = () => import('../result/ResultPage');

/** Not `lazy`, whose fallback React would hold on screen for a third of a second even when the code is here. */
function ResultPage(props: ResultPageProps): ReactElement {
  const { value: page, error } = useLoaded(loadResultPage);
  if (page) return <page.default {...props} />;
  return error ? <Failure what="The result" error={error} /> : <p className="loading">Loading…</p>;
}

function Journey({ check, place }: { check: TrainedCheck; place: Place }): ReactElement {
  const { id } = check.declaration;
  const { locale, currency = check.declaration.currency } = useSettings();
  const wording = useMemo(() => wordingFor(locale, currency), [locale, currency]);
  const drafts = useAnswers((state) => state.drafts);
  const form = useMemo(() => readForm(check, drafts, wording), [check, drafts, wording]);
  const example = useMemo(() => withImplied(check, check.example), [check]);
  // A failure here is left for the result page to show, with its retry.
  const warmUp = useCallback(
    () =>
      void loadResultPage()
        .then((page) => page.warmUp(id))
        .catch(() => undefined),
    [id],
  );

  const steps = stepsOf(check, form);
  const wanted = place.step === 'result' ? Infinity : (place.step ?? 0);
  // After a reload or Forward, nobody lands beyond a step that still needs answers.
  const step = place.example
    ? undefined
    : steps.find(
        ({ index, questions }) => index >= wanted || questions.some((question) => form.errors[question]),
      );
  if (!step)
    return (
      <ResultPage
        check={check}
        values={place.example ? example : form.values}
        example={place.example ?? false}
        wording={wording}
      />
    );
  return (
    <FormStep
      key={step.index}
      check={check}
      form={form}
      step={step}
      changing={place.changing}
      wording={wording}
      onTyping={warmUp}
    />
  );
}

export function CheckPage({ listing, place }: { listing: Listing; place: Place }): ReactElement {
  const { value, error, retry } = useLoaded(useCallback(() => loadCheck(listing.id), [listing.id]));
  if (value) return <Journey check={value.check} place={place} />;
  if (!error) return <p className="loading">Loading…</p>;
  return (
    <div className="narrow">
      <Heading>{listing.title}</Heading>
      <Failure what="This check" error={error} retry={retry} />
    </div>
  );
}
