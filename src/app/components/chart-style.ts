/** Charts fill their box and stay out of the tab order: their tables serve the keyboard and screen readers. */
export const FRAME = {
  responsive: true,
  width: '100%',
  height: '100%',
  accessibilityLayer: false,
  margin: { top: 8, right: 16, bottom: 0, left: 0 },
} as const;

export const AXIS = {
  stroke: 'var(--border)',
  tickLine: false,
  tick: { fill: 'var(--muted)', fontSize: 12 },
} as const;

export const GRID = { stroke: 'var(--line)', vertical: false } as const;

export const LINE = {
  stroke: 'var(--accent)',
  strokeWidth: 2.5,
  dot: false,
  activeDot: false,
  isAnimationActive: false,
} as const;

export const BAR = { fill: 'var(--accent)', isAnimationActive: false, maxBarSize: 22 } as const;
