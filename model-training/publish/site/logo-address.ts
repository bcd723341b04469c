import { InputError } from '../../../src/core/errors';
import { readLogo, type Logo } from './logo';

/** The logo in a `data:` address, as a products file may hold it. Nothing if the text is no such address. */
export function readLogoAddress(text: string): Logo | undefined {
  if (!text.startsWith('data:')) return undefined;
  const base64 = /^data:[^,]*;base64,((?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?)$/.exec(
    text,
  )?.[1];
  if (!base64)
    throw new InputError('this data: address is not an image in base64. Name the image’s file instead');
  return readLogo(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
}
