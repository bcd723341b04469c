// `npm run ownodds`: the built command line, rebuilt first if the source has changed.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import './ensure-built.js';

const cli = pathToFileURL(resolve('dist/node/cli.js')).href;
// npm runs scripts from the package's root, but paths mean what they meant where the command was typed.
if (process.env.npm_lifecycle_event === 'ownodds') process.chdir(process.env.INIT_CWD ?? '.');
await import(cli);
