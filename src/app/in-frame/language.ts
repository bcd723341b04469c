import { matchLanguage, type LanguageCode } from '../../embed/languages';
import { useAnswers } from '../answers/store';
import { followRequest, useChoice } from '../language/choice';

interface HostLanguage {
  /** The element's own `lang`, which takes the place of the person's switch. */
  set?: LanguageCode;
  /** The page's, which gives way to the person's choice until it changes. */
  inherited?: LanguageCode;
}

let last: HostLanguage | undefined;

/** A host sends all its settings when any changes, which must not undo the person's own choice. */
export async function followHost({ set, inherited }: HostLanguage): Promise<void> {
  const before = last;
  last = { set, inherited };
  useChoice.setState({ setByHost: set !== undefined });
  const chosen = matchLanguage(useAnswers.getState().language);
  if (!before || set !== before.set) await followRequest(set ?? chosen ?? inherited);
  else if (!set && inherited !== before.inherited) await followRequest(inherited);
}
