import type { ReactElement, ReactNode } from 'react';

/** Each is one line on a grid of 24. */
const ICONS = {
  step: 'M4 12h15m-6-6 6 6-6 6',
  option: 'M12 21v-8L5 5m7 8 7-8M5 10V5h5m4 0h5v5',
  why: 'M4 6h16M4 12h10M4 18h5',
  improve: 'm3 17 6-6 4 4 8-8m-5 0h5v5',
  when: 'M12 7v5l3 2M12 3a9 9 0 1 0 .01 0',
  amount: 'M12 2v20m5-16H9.5a3 3 0 0 0 0 6h5a3 3 0 0 1 0 6H6',
};

export const Icon = ({ name }: { name: keyof typeof ICONS }): ReactElement => (
  <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={ICONS[name]} />
  </svg>
);

interface Props {
  className: string;
  icon: keyof typeof ICONS;
  title: string;
  children: ReactNode;
}

/** The answer to one of the questions that follow a result's summary. */
export const Part = ({ className, icon, title, children }: Props): ReactElement => (
  <section className={`part ${className}`} tabIndex={-1}>
    <h2>
      <Icon name={icon} />
      {title}
    </h2>
    {children}
  </section>
);
