import { useState, type ComponentType, type ReactElement } from 'react';
import { useLoaded } from '../use-loaded';
import { useWords } from '../words';
import { Failure, type Part } from './Failure';

/**
 * A screen whose code is fetched when it is first shown, or by `fetchAhead`. Not React's `lazy`, which never
 * retries, and holds its fallback on screen for a third of a second even when the code is here.
 */
export function onDemand<Props extends object, Script>(
  what: Part,
  load: () => Promise<Script & { default: ComponentType<Props> }>,
): ComponentType<Props> & { fetchAhead(): Promise<Script> } {
  let Fetched: ComponentType<Props> | undefined;
  async function fetchAhead(): ReturnType<typeof load> {
    const script = await load();
    Fetched = script.default;
    return script;
  }
  function Fetching(props: Props): ReactElement {
    const { value: screen, error, retry } = useLoaded(fetchAhead);
    const { page } = useWords();
    if (screen) return <screen.default {...props} />;
    return error ? (
      <Failure what={what} error={error} retry={retry} />
    ) : (
      <p className="loading">{page.loading}</p>
    );
  }
  function OnDemand(props: Props): ReactElement {
    // Code that is here already is drawn with the click, and not a frame after "Loading".
    const [Screen] = useState(() => Fetched ?? Fetching);
    return <Screen {...props} />;
  }
  return Object.assign(OnDemand, { fetchAhead });
}
