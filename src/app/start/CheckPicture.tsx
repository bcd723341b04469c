import type { ReactElement } from 'react';
import { listingPicture, type Listing, type PictureName } from '../../core/score/listing';

const WARM = 'var(--warm)';

/** Each is drawn in a square of 48, back to front. */
export const DRAWINGS: Record<PictureName, ReactElement> = {
  card: (
    <>
      <rect x="11" y="10" width="32" height="21" rx="3.5" fill={WARM} transform="rotate(9 27 20)" />
      <rect x="4" y="18" width="34" height="22" rx="3.5" />
      <path d="M4 24h34v3H4z" fill="currentColor" />
      <path d="M9 34h8m4 0h3" />
    </>
  ),
  car: (
    <>
      <path
        d="M3 32v-5a4 4 0 0 1 3-3.9l3-.8 4.3-8.2a4 4 0 0 1 3.5-2.1h10.4a4 4 0 0 1 3.2 1.6l6.1 8.4 5.3 1.2A4 4 0 0 1 45 27v5a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2z"
        fill={WARM}
      />
      <path d="m9.2 22 4.1-7.9a4 4 0 0 1 3.5-2.1h10.4a4 4 0 0 1 3.2 1.6l6.1 8.4zM22 12v10" />
      <circle cx="13" cy="34" r="4.5" />
      <circle cx="35" cy="34" r="4.5" />
      <path d="M41 27h4m-20 0h-3" />
    </>
  ),
  cash: (
    <>
      <rect x="3" y="11" width="36" height="21" rx="3" />
      <circle cx="20" cy="21.5" r="4.5" fill={WARM} />
      <path d="M8 16h2m22 0h2M8 27h2" />
      <path d="M27 27v11c0 2 4 3.5 9 3.5s9-1.5 9-3.5V27" fill={WARM} />
      <path d="M27 32.5c0 2 4 3.5 9 3.5s9-1.5 9-3.5" fill="none" />
      <ellipse cx="36" cy="27" rx="9" ry="3.5" fill={WARM} />
    </>
  ),
  home: (
    <>
      <path d="M32 15V8h5v11" fill={WARM} />
      <path d="M9 20 24 7l15 13v21H9z" />
      <path d="M4 24.3 24 7l20 17.3M5 41h38" fill="none" />
      <path d="M19.5 41v-9a4.5 4.5 0 0 1 9 0v9z" fill={WARM} />
      <circle cx="24" cy="19.5" r="2.5" />
    </>
  ),
  equity: (
    <>
      <path d="M15 23l9-8 9 8v9H15z" fill={WARM} />
      <path d="M21.5 32v-6h5v6z" />
      <path d="M5 24A19 19 0 0 1 40 13.7M40.5 7v7h-7M43 24A19 19 0 0 1 8 34.3M7.5 41v-7h7" fill="none" />
    </>
  ),
  general: (
    <>
      <rect x="8" y="5" width="27" height="36" rx="3.5" />
      <path d="M14 14h15m-15 7h15m-15 7h7" />
      <circle cx="34" cy="34" r="9" fill={WARM} />
      <path d="m30 34 3 3 5-6" fill="none" />
    </>
  ),
};

export const Drawing = ({ name }: { name: PictureName }): ReactElement => (
  <svg
    viewBox="0 0 48 48"
    fill="var(--surface)"
    stroke="currentColor"
    strokeWidth="2"
    strokeLinecap="round"
    strokeLinejoin="round"
    aria-hidden="true"
  >
    {DRAWINGS[name]}
  </svg>
);

export const CheckPicture = ({ listing }: { listing: Listing }): ReactElement => (
  <span className="picture">
    <Drawing name={listingPicture(listing)} />
  </span>
);
