import { errorMessage } from '../../src/core/errors';
import { readApplyUrl } from '../products/apply-url';
import { readAccent, readName, type Brand } from '../publish/site/brand';
import { dataAddress, readLogo, type Logo } from '../publish/site/logo';
import { asSentence } from './sentence';

export interface ChosenLogo {
  fileName: string;
  image?: Logo;
  /** The file itself, as a `data:` address. `image` will not do for that, as reading an SVG wraps it each time. */
  address?: string;
  fault?: string;
}

/** The lender's page as typed. */
export interface TypedPage {
  name: string;
  accent: string;
  applyUrl: string;
  logo?: ChosenLogo;
  /** Half an address is no mistake yet, so faults show only once the site has been asked for. */
  submitted?: boolean;
}

export const fieldId = (field: string): string => `own-${field}`;

export async function openLogo(file: File): Promise<ChosenLogo> {
  const fileName = file.name;
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const image = readLogo(bytes);
    return { fileName, image, address: dataAddress({ type: image.type, bytes }) };
  } catch (error) {
    return { fileName, fault: asSentence(errorMessage(error)) };
  }
}

export type BrandFaults = Partial<Record<keyof Brand, string>>;

/** Reads each field as the command line reads its flag. An empty one is left out. */
export function readOwnPage(page: TypedPage): { brand: Brand; faults: BrandFaults } {
  const brand: Brand = { logo: page.logo?.image };
  const faults: BrandFaults = { logo: page.logo?.fault };
  const readers = [
    ['name', readName],
    ['accent', readAccent],
    ['applyUrl', readApplyUrl],
  ] as const;
  for (const [field, read] of readers) {
    try {
      if (page[field].trim() !== '') brand[field] = read(page[field]);
    } catch (error) {
      faults[field] = asSentence(errorMessage(error));
    }
  }
  return { brand, faults };
}
