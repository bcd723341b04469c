import { create } from 'zustand';
import { errorMessage } from '../../../src/core/errors';
import { readApplyUrl } from '../../products/apply-url';
import { readAccent, readName, type Brand } from '../../publish/site/brand';
import { readLogo, type Logo } from '../../publish/site/logo';
import { asSentence } from '../components/sentence';

/** The lender's page as typed. It outlasts a model, so that training again loses none of it. */
interface OwnPage {
  name: string;
  accent: string;
  applyUrl: string;
  logo?: { fileName: string; image?: Logo; fault?: string };
  /** Half an address is no mistake yet, so faults show only once the site has been asked for. */
  submitted?: boolean;
}

export const useOwnPage = create<OwnPage>(() => ({ name: '', accent: '', applyUrl: '' }));

export async function chooseLogo(file: File): Promise<void> {
  const fileName = file.name;
  try {
    const image = readLogo(new Uint8Array(await file.arrayBuffer()));
    useOwnPage.setState({ logo: { fileName, image } });
  } catch (error) {
    useOwnPage.setState({ logo: { fileName, fault: asSentence(errorMessage(error)) } });
  }
}

export type BrandFaults = Partial<Record<keyof Brand, string>>;

/** Reads each field as the command line reads its flag. An empty one is left out. */
export function readOwnPage(page: OwnPage): { brand: Brand; faults: BrandFaults } {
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
