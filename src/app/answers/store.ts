import { create } from 'zustand';
import { languageInAddress } from '../../embed/languages';
import { embedded } from '../host';
import { useNavigation } from '../navigation';
import { useSettings } from '../settings';
import type { Drafts } from './drafts';
import { pack, readSaved, unpack, writeSaved, type Saved } from './saved';

const saved = readSaved();
// Left by `reloadKeepingAnswers`.
const carried = unpack(() => history.state?.carried);
if (carried) history.replaceState({ ...history.state, carried: undefined }, '');

export const arrivedByReload = carried !== undefined;

interface Answers {
  drafts: Drafts;
  /** This tab's choice. Another tab's choice is stored, but does not change this one's screen. */
  language?: string;
  remember: boolean;
  storageFailed: boolean;
  /** How often the answers have been erased. Each time, an open check starts again. */
  erased: number;
  /** The person came back to no answers, and has not kept or erased any since. */
  lost?: boolean;
}

export const useAnswers = create<Answers>(() => ({
  drafts: (carried ?? saved)?.drafts ?? {},
  // A frame's address holds its host's language, which is not the person's choice.
  language: (!embedded && languageInAddress()) || saved?.language,
  remember: saved !== undefined,
  storageFailed: false,
  erased: 0,
}));

/** Notes that the person has been here before, so that they are told if no answers came with them. */
export const noteReturn = (): void => useAnswers.setState({ lost: !carried && !saved });

if (history.state?.step && !history.state.example) noteReturn();

let held = false;

/** While the answers are held, other tabs' changes stay off this screen. A move lets them in. */
export function holdAnswers(hold: boolean): void {
  held = hold;
}

/**
 * Applies a change to what is stored now, as this tab's copy may be stale, and returns the answers that result.
 * "Remember" is on exactly while something is stored, so a tab that missed an event undoes nothing.
 */
function merge(change?: (latest: Saved) => Partial<Saved>, turnOn = false): Drafts {
  const own = useAnswers.getState();
  const cutOff = own.storageFailed || useSettings.getState().preview;
  const stored = cutOff ? undefined : readSaved();
  const latest = {
    // A tab that was not remembering has answers of its own to add.
    drafts: stored && own.remember ? stored.drafts : { ...own.drafts, ...stored?.drafts },
    language: stored?.language ?? own.language,
  };
  const next = { ...latest, ...change?.(latest) };
  const wanted = turnOn || stored !== undefined;
  // Writing back what was just read could overwrite another tab's next keystroke.
  const unchanged = stored !== undefined && pack(stored) === pack(next);
  const remember = wanted && (unchanged || writeSaved(next));
  useAnswers.setState({
    remember,
    storageFailed: wanted ? !remember : own.storageFailed,
    lost: own.lost && !remember,
  });
  return next.drafts;
}

function show(drafts: Drafts): void {
  if (!held) useAnswers.setState({ drafts });
}

export function changeDrafts(change: (drafts: Drafts) => Drafts): void {
  useAnswers.setState({ drafts: merge(({ drafts }) => ({ drafts: change(drafts) })) });
}

export function keepLanguage(language: string): void {
  useAnswers.setState({ language });
  show(merge(() => ({ language })));
}

/** The person asked to keep what this tab shows, so that comes before what is stored. */
function keepShown(): void {
  const { drafts, language } = useAnswers.getState();
  const ownFirst = (latest: Saved): Saved => ({
    drafts: { ...latest.drafts, ...drafts },
    language: language ?? latest.language,
  });
  show(merge(ownFirst, true));
}

export function setRemember(remember: boolean): void {
  useAnswers.setState({ remember: false, storageFailed: false });
  if (remember) keepShown();
  else writeSaved(undefined);
}

function eraseFromPage(): void {
  useAnswers.setState(({ erased }) => ({
    drafts: {},
    remember: false,
    storageFailed: false,
    erased: erased + 1,
    lost: false,
  }));
}

/** Reaches the app's other tabs, whether or not anything was stored. A frame with storage blocked may have none. */
function openChannel(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel('ownodds:forget');
  } catch {
    return undefined;
  }
}

const otherTabs = openChannel();
otherTabs?.addEventListener('message', eraseFromPage);

export function forgetEverything(): void {
  writeSaved(undefined);
  eraseFromPage();
  otherTabs?.postMessage('forget');
}

export const hasAnswers = ({ drafts }: Answers): boolean => Object.keys(drafts).length > 0;

/** Whether leaving the page would lose answers. */
export const hasUnsaved = (answers: Answers): boolean => !answers.remember && hasAnswers(answers);

export const packedAnswers = (): string => pack({ drafts: useAnswers.getState().drafts });

function catchUp(): void {
  // A hidden tab adds nothing until it is seen: a "Forget everything" may still be on its way to it.
  if (useAnswers.getState().remember || !document.hidden) show(merge());
}

addEventListener('storage', catchUp);
// A tab that was frozen, or in the back-forward cache, may have had no events.
addEventListener('visibilitychange', catchUp);
useNavigation.subscribe(({ place }, before) => {
  // Choosing a row of a table moves the focus, but the person is still at the result.
  if (place === before.place) return;
  holdAnswers(false);
  catchUp();
});
