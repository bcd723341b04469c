import { useEffect, useRef, useState, type FormEvent, type ReactElement } from 'react';
import type { FormCheck } from '../../core/score/check-file';
import type { Form } from '../answers/drafts';
import type { NumberFormatter } from '../answers/formatter';
import { Heading } from '../components/Heading';
import { Link } from '../components/Link';
import { reveal } from '../embedding/reveal';
import { go, type Place } from '../navigation';
import { EvidenceNote } from '../start/EvidenceNote';
import { useWords } from '../words';
import { Field, focusField } from './Field';
import './form.css';
import { KeepAnswers } from './KeepAnswers';
import type { Step } from '../answers/steps';

interface Props {
  check: FormCheck;
  form: Form;
  steps: Step[];
  step: Step;
  place: Place;
  formatter: NumberFormatter;
  onTyping(): void;
  /** Given while questions are left out because another check had their answers. */
  onShowAll?: () => void;
}

function ErrorSummary({ errors }: { errors: { id: string; message: string }[] }): ReactElement {
  const words = useWords().form;
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!summary.current) return;
    summary.current.focus({ preventScroll: true });
    reveal(summary.current);
  }, []);
  return (
    <div ref={summary} className="callout problem" role="alert" tabIndex={-1}>
      <h2>{words.errors}</h2>
      <ul>
        {errors.map(({ id, message }) => (
          <li key={id}>
            <a
              href={location.hash}
              onClick={(event) => {
                event.preventDefault();
                focusField(id);
              }}
            >
              {message}
            </a>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function FormStep({
  check,
  form,
  steps,
  step,
  place,
  formatter,
  onTyping,
  onShowAll,
}: Props): ReactElement {
  const words = useWords().form;
  const { changing } = place;
  const { id, title, evidence } = check.declaration;
  const hasChance = check.lender?.chance !== 'none';
  const finish = hasChance ? words.finish : words.finishRates;
  // Errors appear on Continue only, then go one by one as they are fixed.
  const [raised, setRaised] = useState({ times: 0, errors: [] as Form['errors'] });
  const shownError = (question: number): string | undefined =>
    form.errors[question] && raised.errors[question];
  const listed = step.questions.flatMap((question) => {
    const message = shownError(question);
    return message ? { id: check.questions[question].id, message } : [];
  });

  // This runs after the heading has taken the focus.
  useEffect(() => {
    if (place.question) focusField(place.question);
  }, [place]);

  // Another tab's answers may have taken this step off the list.
  const position = steps.filter(({ index }) => index < step.index).length;
  const later = steps.filter(({ index }) => index > step.index);
  const next = changing && !form.errors.some(Boolean) ? undefined : later[0];

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (step.questions.some((question) => form.errors[question]))
      setRaised({ times: raised.times + 1, errors: form.errors });
    else go({ check: id, step: next?.index ?? 'result', changing: next && changing });
  }

  function showAll(): void {
    onShowAll?.();
    go({ check: id });
  }

  const fields = step.questions.map((question) => (
    <Field
      key={question}
      check={check}
      question={check.questions[question]}
      form={form}
      error={shownError(question)}
      formatter={formatter}
    />
  ));
  return (
    <div className="narrow">
      <form className="card step" noValidate onSubmit={submit} onFocus={onTyping}>
        <p className="eyebrow">{words.progress(title, position + 1, position + 1 + later.length)} </p>
        <div className="progress" aria-hidden="true">
          {steps.map(({ index }, i) => (
            <span key={index} className={i <= position ? 'done' : undefined} />
          ))}
        </div>
        <Heading title={title}>{step.title}</Heading>
        {(position === 0 || evidence?.kind === 'study') && <EvidenceNote declaration={check.declaration} />}
        {step.index === 0 && <KeepAnswers lost />}
        {onShowAll && (
          <p className="carried small">
            {words.carried}{' '}
            <button type="button" className="link" onClick={showAll}>
              {words.showAll}
            </button>
          </p>
        )}
        {listed.length > 0 && <ErrorSummary key={raised.times} errors={listed} />}
        <div className="questions">{fields}</div>
        <div className="actions">
          <button type="submit" className="primary">
            {next ? words.continue : finish}
          </button>
          {position > 0 ? (
            <button type="button" onClick={() => go({ check: id, step: steps[position - 1].index })}>
              {words.back}{' '}
            </button>
          ) : (
            <button
              type="button"
              className="link"
              onClick={() => go({ check: id, step: 'result', example: true })}
            >
              {words.example}{' '}
            </button>
          )}
        </div>
      </form>
      {position > 0 && <KeepAnswers />}
      {hasChance && (
        <p className="more-links small">
          <Link to={{ check: id, page: 'about' }}>{words.about}</Link>
        </p>
      )}
    </div>
  );
}
