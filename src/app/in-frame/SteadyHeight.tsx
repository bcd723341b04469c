import { useLayoutEffect, useMemo, useState, useSyncExternalStore, type ReactElement } from 'react';
import { Field } from '../form/Field';
import type { JourneyProps } from '../form/journey-slot';
import { useSettings } from '../settings';
import { stepGroups } from './step-groups';

/** Room for an answer's echo to take another line, and for a later step's offer to keep the answers. */
const SLACK_PX = 120;

const page = (): HTMLElement => document.getElementById('root') as HTMLElement;

function unpad(): void {
  page().style.removeProperty('min-height');
}

function onResize(notify: () => void): () => void {
  addEventListener('resize', notify);
  return () => removeEventListener('resize', notify);
}

const heightOf = (element: Element): number => element.getBoundingClientRect().height;

/** The page's height for each group of steps in `copies`, whichever step shows now. */
function measureGroups(copies: HTMLElement): number[] {
  const { style } = page();
  const padding = style.minHeight;
  unpad();
  const shown = [...page().querySelectorAll('form h1, form .questions')];
  const rest = shown.reduce((height, part) => height - heightOf(part), heightOf(page()));
  const tallest = [...copies.children].map((group) => Math.max(...[...group.children].map(heightOf)));
  style.minHeight = padding;
  return tallest.map((height) => Math.round(rest + height + SLACK_PX));
}

/**
 * Pads the foot of the page to the height that this step could reach, follow-ups included. A host can measure
 * its frame, and would otherwise see it grow when someone says they have paid late.
 */
export function SteadyHeight({ check, place, step, formatter }: Required<JourneyProps>): ReactElement | null {
  const width = useSyncExternalStore(onResize, () => innerWidth);
  const font = useSettings((settings) => settings.font);
  // A new language brings a new `check`.
  const layout = useMemo(() => ({ width, font, groups: stepGroups(check) }), [width, font, check]);
  const [measured, setMeasured] = useState<{ layout: typeof layout; heights: number[] }>();
  // The step that a result or another check leads to depends on the answers, so then all steps look alike.
  const [jumpedIn] = useState(place.changing || place.onlyUnanswered || step.index > 0);

  const group = layout.groups.findIndex((steps) => steps.some(({ index }) => index === step.index));
  const height = measured && (jumpedIn ? Math.max(...measured.heights) : measured.heights[group]);
  useLayoutEffect(() => {
    if (height) page().style.minHeight = `${height}px`;
    return unpad;
  }, [height]);

  function measure(copies: HTMLElement | null): void {
    if (copies) setMeasured({ layout, heights: measureGroups(copies) });
  }

  // Laid out once for each width, font and language, before any paint, and then removed.
  if (measured?.layout === layout) return null;
  return (
    <div className="narrow unseen" inert>
      <div className="card" ref={measure}>
        {layout.groups.map((steps) => (
          <div key={steps[0].index}>
            {steps.map(({ index, title, questions }) => (
              <div key={index} className="step">
                <h1>{title}</h1>
                {questions.map((question) => (
                  <Field
                    key={question}
                    check={check}
                    question={{ ...check.questions[question], id: `unseen_${question}` }}
                    formatter={formatter}
                  />
                ))}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
