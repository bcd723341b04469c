import type { AnchorHTMLAttributes, ReactElement, ReactNode } from 'react';
import { tellHost } from '../../host';
import { useResultWords } from '../../words/result';

/** The other site is not told where the person came from. */
export function OutsideLink({ children, ...link }: AnchorHTMLAttributes<HTMLAnchorElement>): ReactElement {
  return (
    <a {...link} target="_blank" rel="noopener noreferrer">
      {children}
      <span className="visually-hidden"> {useResultWords().plans.newTab}</span>
    </a>
  );
}

/** The host hears that someone applied, and not for what. `children` tell one such link from another. */
export function Apply({
  href,
  isMain = true,
  children,
}: {
  href: string;
  isMain?: boolean;
  children?: ReactNode;
}): ReactElement {
  return (
    <OutsideLink
      className={isMain ? 'button primary no-print' : 'button no-print'}
      href={href}
      onClick={() => tellHost({ ownodds: 'apply' })}
    >
      {useResultWords().plans.apply}
      {children}
    </OutsideLink>
  );
}
