import { unlikelyRepeats } from '../clean/repeats';
import { namesIdentifier, namesPerson } from './names';
import type { Profile } from './profile';

/** The columns that tell one person from another, if some people have several rows. */
export function personColumns(profiles: Profile[]): string[] | undefined {
  const repeating = profiles.filter(({ kind, name, codes, distinct }) => {
    const known = codes.filter((code) => !Number.isNaN(code)).length;
    // A branch or product id repeats too, but has few values.
    const many = distinct > known / (namesPerson(name) ? 100 : 10);
    return kind === 'identifier' && namesIdentifier(name) && many && distinct < known;
  });
  const named = repeating.find(({ name }) => namesPerson(name)) ?? repeating[0];
  if (named) return [named.name];
  const describing = profiles.filter(({ kind }) => kind !== 'identifier' && kind !== 'unusable');
  return unlikelyRepeats(describing.map(({ codes }) => codes)) && describing.map(({ name }) => name);
}
