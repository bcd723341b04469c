import type { ReactElement, ReactNode } from 'react';

const PICTURES = {
  rates: (
    <>
      <rect x="7" y="5" width="28" height="36" rx="4" />
      <path d="M13 14h16M13 21h9M13 28h5" />
      <circle className="warm" cx="33" cy="33" r="11" />
      <path d="m29 37 8-8m-7.5.5h.01m7 7h.01" />
    </>
  ),
  loans: (
    <>
      <path d="M5 42h38M8 21l10-8 8 3L39 6m-6 0h6v6" />
      <path className="warm" d="M9 42V31h7v11zm12 0V26h7v16zm12 0V20h7v22z" />
    </>
  ),
};

interface Props {
  picture: keyof typeof PICTURES;
  title: string;
  children: ReactNode;
}

/** One of the things that a lender can start from. */
export function WayIn({ picture, title, children }: Props): ReactElement {
  return (
    <section className="card way-in" aria-label={title}>
      <h2>
        <svg viewBox="0 0 48 48" aria-hidden="true">
          {PICTURES[picture]}
        </svg>
        {title}
      </h2>
      {children}
    </section>
  );
}
