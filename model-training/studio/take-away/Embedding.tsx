import { useRef, useState, type ReactElement } from 'react';
import type { Brand } from '../../publish/site/brand';
import { escapeHtml } from '../../publish/site/html';
import { TextField } from '../components/fields';
import type { BrandFaults } from '../typed-page';

const EXAMPLE = 'https://check.your-bank.example/';

/** The address of `embed.js` in the site at `typed`, if that is a web address. */
function loaderAt(typed: string): string | undefined {
  const address = /^\w+:\/\//.test(typed) ? typed : `https://${typed}`;
  if (!/^https?:\/\/[^\s"]+$/i.test(address)) return undefined;
  try {
    const { origin, pathname } = new URL(address);
    return `${origin}${pathname.replace(/\/(index\.html)?$/, '')}/embed.js`;
  } catch {
    return undefined;
  }
}

const attribute = (name: string, value?: string): string => (value ? ` ${name}="${escapeHtml(value)}"` : '');

/** A `title` tells one check's lines from another's. */
function Lines({ lines, title }: { lines: string; title?: string }): ReactElement {
  const [copied, setCopied] = useState<{ lines: string; worked: boolean }>();
  const block = useRef<HTMLPreElement>(null);

  async function copy(): Promise<void> {
    if (block.current) getSelection()?.selectAllChildren(block.current);
    try {
      await navigator.clipboard.writeText(lines);
      setCopied({ lines, worked: true });
    } catch {
      setCopied({ lines, worked: false });
    }
  }

  return (
    <>
      {title && <h3>{title}</h3>}
      <pre ref={block}>{lines}</pre>
      <div className="actions">
        <button type="button" onClick={() => void copy()}>
          Copy the two lines{title && <span className="visually-hidden">: {title}</span>}
        </button>
        <span role="status" className="small">
          {copied?.lines === lines &&
            (copied.worked ? 'Copied.' : 'They are selected. Copy them with your keyboard.')}
        </span>
      </div>
    </>
  );
}

interface Props {
  checks: { id: string; title?: string }[];
  brand: Brand;
  faults?: BrandFaults;
}

export function Embedding({ checks, brand, faults = {} }: Props): ReactElement {
  const [typed, setTyped] = useState('');
  const loader = loaderAt(typed.trim());
  const linesFor = (id: string): string =>
    [
      `<script src="${loader ?? loaderAt(EXAMPLE)}" defer></script>`,
      `<ownodds-check check="${id}"${attribute('accent', brand.accent)}${attribute('apply-url', brand.applyUrl)}></ownodds-check>`,
    ].join('\n');
  return (
    <section className="card" aria-labelledby="embedding">
      <h2 id="embedding">Put it on your own pages</h2>
      <p className="hint intro">
        Give your web team the site’s zip and these two lines{checks.length > 1 && ' for each form'}. They
        unpack it on any static host, under an address of its own so that no other page’s scripts can read the
        answers. It does not run from a folder on your computer. Your name and logo come with the site.
      </p>
      <div className="settings pairs">
        <TextField
          label="Where the site will be (optional)"
          placeholder={EXAMPLE}
          inputMode="url"
          hint={
            typed.trim() && !loader
              ? 'That is not a web address yet, so the lines show an example.'
              : undefined
          }
          value={typed}
          onChange={setTyped}
        />
      </div>
      {(faults.accent ?? faults.applyUrl) && (
        <p className="small">The color or link above cannot be read yet, so these lines leave it out.</p>
      )}
      {checks.map(({ id, title }) => (
        <Lines key={id} lines={linesFor(id)} title={title} />
      ))}
    </section>
  );
}
