// One library in one case. It measures a round whenever run.js asks, and is idle in between.
import { setDiagnosticHandler } from '@hotmeter/api';
import { CASES } from './cases/index.js';

// "Past the limit" is meant to warn.
setDiagnosticHandler(({ code, message }) => code === 'cardinality-limit' || console.error(message));

const [name, label] = process.argv.slice(2);
const testCase = CASES.find((other) => other.name === name);
const options = { ...testCase.options, ...testCase.contenders[label], ...(await testCase.prepare?.()) };
const { open } = await import(`./libraries/${options.library}.js`);
const started = await testCase.start(await open(options), options);

process
  .on('message', async (request) => process.send({ answer: await started[request]?.() }))
  .on('disconnect', () => process.exit());
process.send({});
