import { useLayoutEffect, useMemo, type ReactElement } from 'react';
import { checkListing } from '../core/score/listing';
import type { ModelFiles } from '../core/score/model';
import { readCheckFile } from '../core/score/check-file';
import type { Report } from '../core/report/report';
import AboutPage from './about/AboutPage';
import { useAnswers } from './answers/store';
import { holdModel } from './checks';
import { Boundary } from './components/Failure';
import { CheckPage } from './form/CheckPage';
import { useNavigation } from './navigation';
import { useSettings } from './settings';

interface Props {
  files: ModelFiles;
  report: Report;
  start: 'form' | 'example' | 'about';
  lenderName?: string;
}

/**
 * The real form, result and model's page for a model in memory, inside another page. It leaves that page's
 * address, history, title and storage alone. Show one at a time.
 */
export function Preview({ files, report, start, lenderName }: Props): ReactElement {
  const listing = useMemo(() => checkListing(readCheckFile(files['check.json'])), [files]);
  const reportJson = useMemo(() => JSON.stringify(report), [report]);
  const place = useNavigation((state) => state.place);

  // Layout effects run before the screens' own effects, which load the model.
  useLayoutEffect(() => {
    useSettings.setState({ preview: true, lenderName });
    useAnswers.setState({ drafts: {}, remember: false });
  }, [files, lenderName]);
  useLayoutEffect(() => holdModel({ ...files, 'report.json': reportJson }), [files, reportJson]);
  useLayoutEffect(() => {
    const page = start === 'about' ? start : undefined;
    useNavigation.setState({
      place: { check: listing.id, page, example: start === 'example' },
      moved: false,
    });
  }, [listing, start]);

  return (
    <Boundary key={files['check.json'] + reportJson} what="page">
      {place.page === 'about' ? (
        <AboutPage listing={listing} />
      ) : (
        <CheckPage listing={listing} place={place} />
      )}
    </Boundary>
  );
}
