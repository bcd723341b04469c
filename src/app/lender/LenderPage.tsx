import { useCallback, type ReactElement } from 'react';
import { Chance, Page, PageHeading, type Props } from '../result/ResultPage';
import { loadScoring } from '../scoring';
import { useSettings } from '../settings';
import { useLoaded } from '../use-loaded';
import { useStyles } from '../use-styles';
import { useLanguage } from '../words';
import { ResultWordsContext } from '../words/result';
import styles from './lender.css?inline';
import { WithProducts } from './WithProducts';
import { useLenderWords } from './words';
import { workOutForLender } from './work-out';
import { offerSentences } from './written';

/** The result on a lender's own site: its products if it has given any, and the chance in words that it can sign. */
export default function LenderPage({ check, values, ...shown }: Props): ReactElement {
  const { id, title } = check.declaration;
  const { percents } = shown;
  const { code } = useLanguage();
  const { maxRisk, locale, currency = check.declaration.currency } = useSettings();
  const { words, lenderWords } = useLenderWords(check);
  useStyles(styles);
  const { value, ...loading } = useLoaded(
    useCallback(
      async () =>
        workOutForLender(await loadScoring(id, code), maxRisk, values, percents, lenderWords.offers),
      [id, code, maxRisk, values, percents, lenderWords],
    ),
  );
  const worked = value && { ...value, ...shown, words, lenderWords, locale, currency };
  const result = worked && { ...worked, offerAt: offerSentences(worked) };
  const sheet = check.lender?.sheet;
  return (
    <ResultWordsContext value={words}>
      {check.lender?.isHomeLoan && <p className="home-statement">{lenderWords.offers.homeLoan}</p>}
      <Page check={check} example={shown.example} isReady={result !== undefined}>
        {sheet ? (
          <WithProducts {...loading} value={result} check={check} sheet={sheet} words={lenderWords.offers} />
        ) : (
          <Chance
            {...loading}
            value={result}
            heading={<PageHeading title={title}>{words.headline.heading}</PageHeading>}
          />
        )}
      </Page>
    </ResultWordsContext>
  );
}
