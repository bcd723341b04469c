import { useCallback, useEffect, useMemo, type ReactElement } from 'react';
import { withImplied, type Percents } from '../../core/answer/answers';
import { compileAsking } from '../../core/declare/asking';
import type { Listing } from '../../core/score/listing';
import type { FormCheck } from '../../core/score/check-file';
import { readForm } from '../answers/drafts';
import { useAnswers } from '../answers/store';
import { createFormatter } from '../answers/formatter';
import { loadCheck, loadModel } from '../checks';
import { Failure } from '../components/Failure';
import { Heading } from '../components/Heading';
import { onDemand } from '../components/on-demand';
import { inLanguage } from '../language/load';
import type { Place } from '../navigation';
import { OfflinePart } from '../offline/OfflinePart';
import { whenReachable } from '../when-reachable';
import { useSettings } from '../settings';
import { useLoaded } from '../use-loaded';
import { LanguageContext, useLanguage } from '../words';
import { FormStep } from './FormStep';
import { journeySlot } from './journey-slot';
import { formSteps } from '../answers/steps';
import { useCarried } from './use-carried';
import { useStep } from './use-step';

const NO_PERCENTS: Percents = [];

const ResultPage = onDemand(
  'result',
  whenReachable(() => import('../result/ResultPage')),
);
const LenderPage = onDemand(
  'result',
  whenReachable(() => import('../lender/LenderPage')),
);

/** Fetches all that the result needs, side by side. A failure is left for the result to show, with its retry. */
function fetchAhead({ declaration, lender }: FormCheck): void {
  void Promise.allSettled([
    loadModel(declaration.id),
    ResultPage.fetchAhead().then(({ warmUp }) => warmUp()),
    lender && LenderPage.fetchAhead(),
  ]);
}

function Journey({ check, place }: { check: FormCheck; place: Place }): ReactElement {
  const { locale, currency = check.declaration.currency } = useSettings();
  const { code, words } = useLanguage();
  const formatter = useMemo(() => createFormatter(locale, currency, words), [locale, currency, words]);
  const drafts = useAnswers((state) => state.drafts);
  const form = useMemo(() => readForm(check, drafts, formatter), [check, drafts, formatter]);
  const example = useMemo(() => withImplied(check, check.example), [check]);
  const { shown, showAll } = useCarried(check, form, place);
  const steps = formSteps(check, shown);
  const step = useStep(steps, form, place);
  const atResult = step === undefined;
  useEffect(() => {
    if (atResult) fetchAhead(check);
  }, [atResult, check]);
  const framed = journeySlot.Part && <journeySlot.Part {...{ check, place, step, formatter }} />;

  if (!step) {
    const values = place.example ? example : form.values;
    const Page = check.lender ? LenderPage : ResultPage;
    // The key keeps one set of answers' number from lingering while another's is worked out.
    return (
      <>
        <Page
          key={String(values)}
          check={check}
          values={values}
          example={place.example ?? false}
          spoken={place.example ? [] : form.spoken}
          percents={place.example ? NO_PERCENTS : form.percents}
          formatter={formatter}
        />
        {!place.example && <OfflinePart name="InstallOffer" />}
        {framed}
      </>
    );
  }
  return (
    <>
      <FormStep
        key={`${code} ${step.index}`}
        check={check}
        form={form}
        steps={steps}
        step={step}
        place={place}
        onShowAll={showAll}
        formatter={formatter}
        onTyping={() => fetchAhead(check)}
      />
      {framed}
    </>
  );
}

export function CheckPage({ listing, place }: { listing: Listing; place: Place }): ReactElement {
  const { id, title } = listing;
  const language = useLanguage();
  const { value, error, retry } = useLoaded(
    useCallback(
      async () => ({ language, check: await inLanguage(language.code, id, loadCheck(id), compileAsking) }),
      [id, language],
    ),
  );
  const erased = useAnswers((state) => state.erased);
  if (value) {
    // After a switch, the app's words wait for the check's.
    return (
      <LanguageContext value={value.language}>
        <Journey key={erased} check={value.check} place={place} />
      </LanguageContext>
    );
  }
  if (!error) return <p className="loading">{language.words.page.loading}</p>;
  return (
    <div className="narrow">
      <Heading>{title}</Heading>
      <Failure what="check" error={error} retry={retry} />
    </div>
  );
}
