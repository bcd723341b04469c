import { InputError } from '../../src/core/errors';

function parseUrl(typed: string): URL | undefined {
  try {
    return new URL(typed);
  } catch {
    return undefined;
  }
}

export function readApplyUrl(typed: string): string {
  const url = /^https:\/\/\S+$/i.test(typed.trim()) ? parseUrl(typed) : undefined;
  if (!url)
    throw new InputError(
      `"${typed}" is not a secure web address. Write one such as https://bank.example/apply`,
    );
  if (url.username || url.password)
    throw new InputError('it holds a user name or password, which the page would publish');
  return url.href;
}
