import type { ReactElement } from 'react';
import { LISTINGS } from '../checks';
import { Heading } from '../components/Heading';
import { Link } from '../components/Link';
import './start.css';

const PROMISES = [
  ['No credit inquiry', 'Nothing is looked up, so nothing shows on your credit report.'],
  ['Private', 'The sums are done on this device. Your answers never leave it.'],
  ['Explained', 'See what each answer did, and the smallest change that would help.'],
];

export function StartPage(): ReactElement {
  return (
    <div className="start">
      <Heading>Know your chance before you apply</Heading>
      <p className="lead">
        Applying for credit marks your report, even when the answer is no. Check first, in about two minutes.
      </p>
      <ul className="checks">
        {LISTINGS.map(({ id, title, summary }) => (
          <li key={id} className="card">
            <h2>{title}</h2>
            <p>{summary}</p>
            <div className="actions">
              <Link to={{ check: id }} className="button primary">
                Check my chance<span className="visually-hidden">: {title}</span>
              </Link>
              <Link to={{ check: id, step: 'result', example: true }}>
                Try an example<span className="visually-hidden">: {title}</span>
              </Link>
            </div>
          </li>
        ))}
      </ul>
      <ul className="promises">
        {PROMISES.map(([name, text]) => (
          <li key={name}>
            <strong>{name}</strong> {text}
          </li>
        ))}
      </ul>
      <details className="analysts">
        <summary>For lenders and analysts</summary>
        <ul>
          {LISTINGS.map(({ id, title }) => (
            <li key={id}>
              <strong>{title}</strong>
              <Link to={{ check: id, page: 'about' }}>
                About this model<span className="visually-hidden">: {title}</span>
              </Link>
              <Link to={{ check: id, page: 'batch' }}>
                Score a file<span className="visually-hidden">: {title}</span>
              </Link>
            </li>
          ))}
        </ul>
      </details>
    </div>
  );
}
