// Plain SVG in percentages. A chart library would add a third to the download, and redraw too slowly for a thumb.
import type { ReactElement } from 'react';

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

export interface ChancePoint {
  amount: number;
  chance: number;
}

/** A round gap that puts at most five ticks from zero up to `most`. */
function roundGap(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most / 5));
  return [1, 2, 2.5, 5, 10].map((times) => times * power).find((size) => most / size < 5) ?? 20 * power;
}

interface LineProps {
  points: ChancePoint[];
  marked: ChancePoint[];
  /** Between two ticks. Without it, a round amount. */
  gap?: number;
  label(amount: number): string;
}

export function ChanceLine({ points, marked, gap, label }: LineProps): ReactElement {
  const most = Math.max(1, ...points.map(({ amount }) => amount));
  const between = gap ?? roundGap(most);
  const ticks = Array.from({ length: Math.floor(most / between) + 1 }, (_, i) => i * between);
  return (
    <svg className="curve" width="100%" height="100%">
      {[0, 25, 50, 75, 100].map((chance) => {
        const y = `${100 - chance}%`;
        return (
          <g key={chance}>
            <line x2="100%" y1={y} y2={y} />
            <text x={-8} y={y} dy="0.35em" textAnchor="end">
              {chance}
            </text>
          </g>
        );
      })}
      {ticks.map((amount) => (
        <text key={amount} x={percent(amount / most)} y="100%" dy="1.5em" textAnchor="middle">
          {label(amount)}
        </text>
      ))}
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        <polyline
          points={points.map(({ amount, chance }) => `${(100 * amount) / most},${100 - chance}`).join(' ')}
        />
      </svg>
      {marked.map(({ amount, chance }) => (
        <circle key={amount} cx={percent(amount / most)} cy={`${100 - chance}%`} r={6} />
      ))}
    </svg>
  );
}
