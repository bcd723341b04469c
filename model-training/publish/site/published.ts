import type { Declaration } from '../../../src/core/declare/declaration';
import type { ModelFiles } from '../../../src/core/score/model';
import type { Report, ReportSummary, SourcedParts } from '../../../src/core/report/report';
import type { TrainedCheck } from '../../../src/core/score/check-file';
import { readableJson } from '../../learn/export/readable-json';
import type { RateSheet } from '../../products/rate-sheet';
import type { SiteFiles } from './files';
import { summaryLayout } from './summary-layout';

export interface SiteModel {
  files: ModelFiles;
  report: Report;
  /** The lender's products that this check is for. */
  rateSheet?: RateSheet;
}

/** Names each thing that goes out, so that whatever a report gains later stays private. */
function reportSummary({ id, title, kind, about, rows, metrics }: Report): ReportSummary {
  const { publisher, period } = about;
  return {
    formatVersion: 3,
    publish: 'summary',
    id,
    title,
    kind,
    about: { publisher, period },
    rows,
    metrics: { auc: metrics.auc },
  };
}

/** The parts of a declaration that say where its numbers came from, and how it was tested. */
const sourcedParts = ({ evidence, policy, features, tables, questions }: Declaration): SourcedParts => ({
  evidence,
  policy,
  features,
  tables,
  questions,
});

/** Those parts with `note` in place of each source, and no tests. Neither the form nor the result reads them. */
function withoutSources(declaration: Declaration, note: string): SourcedParts {
  const { evidence, ...parts } = sourcedParts(declaration);
  const json = JSON.stringify(parts, (key, value: unknown) =>
    key === 'source' || key === 'riskSource' ? note : value,
  );
  return { ...JSON.parse(json), evidence: evidence && { ...evidence, tests: [], stamp: undefined } };
}

/** A model's files as a site holds them. */
export function publishedFiles({ files, report }: SiteModel, trained: TrainedCheck): SiteFiles {
  const { declaration, encoding, knownRow, fingerprint, lender } = trained;
  const summary = declaration.publish === 'summary';
  const check = {
    ...declaration,
    encoding,
    knownRow,
    fingerprint,
    lender,
    // A source may quote the lender's rates. Where it is published, it is with the report, for which no question waits.
    ...withoutSources(declaration, summary ? 'Not published.' : 'In report.json.'),
    ...(summary && summaryLayout(trained)),
    // Each language is published as a file of its own.
    translations: undefined,
    examples: undefined,
    // The page has these, and the first question should not wait for a logo.
    site: undefined,
  };
  // The app reads the policy from check.json. Programs written for version 1 sites look for it in the report.
  const published = summary
    ? reportSummary(report)
    : { ...report, policy: declaration.policy, sourced: sourcedParts(declaration) };
  // The first question waits for check.json, so it is compact.
  return { ...files, 'check.json': JSON.stringify(check), 'report.json': readableJson(published) };
}
