// Writes the studio's invented loans to the current folder, so that the analyst's guide can be followed with no data.
import { writeFileSync } from 'node:fs';
import { exampleFile } from '../model-training/studio/file/example';

const file = exampleFile();
writeFileSync(file.name, await file.text());
console.log(`Wrote ${file.name}`);
