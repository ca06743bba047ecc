import { fork } from 'node:child_process';
import { node20 } from '../scripts/tools.js';
import { bindToFirstCore } from './cores.js';

const AS_COMMONJS = ['--import', new URL('as-commonjs.js', import.meta.url).href];

async function startContender(testCase, label) {
  const child = fork(new URL('contender.js', import.meta.url), [testCase.name, label], {
    // One size of young generation for all, so that no round pays for the first touch of a growing one.
    execArgv: [
      '--expose-gc',
      '--min-semi-space-size=16',
      '--max-semi-space-size=16',
      ...process.execArgv,
      ...(testCase.commonJs ? AS_COMMONJS : []),
    ],
    execPath: testCase.node20 ? node20() : process.execPath,
  });
  const answer = () =>
    new Promise((resolve, reject) => {
      const died = () => reject(new Error(`${label} died in "${testCase.name}".`));
      child.once('exit', died).once('message', (message) => resolve(message.answer, child.off('exit', died)));
    });
  await answer();
  if (!testCase.spawns) bindToFirstCore(child);
  const stop = () => new Promise((resolve) => child.once('exit', resolve).disconnect());
  return { label, figures: [], ask: (request) => answer(child.send(request)), stop };
}

/** Gives each contender a process, has them take short turns, and then checks what they counted. */
export async function runCase(testCase, only) {
  const { rounds = 15, warmUpRounds = 5 } = testCase;
  const contenders = [];
  for (const label of Object.keys(testCase.contenders).filter(only))
    contenders.push(await startContender(testCase, label));
  for (let round = rounds > 1 ? -warmUpRounds : 0; round < rounds; round++) {
    for (const contender of round % 2 ? contenders.toReversed() : contenders) {
      const figure = await contender.ask('round');
      if (round >= 0) contender.figures.push(figure);
    }
  }
  const results = {};
  for (const { label, figures, ask, stop } of contenders) {
    results[label] = { figures, allocated: await ask('allocated') };
    const [counted, made] = (await ask('totals')) ?? [];
    if (counted !== made) throw new Error(`${label} counted ${counted} of ${made} in "${testCase.name}".`);
    await stop();
  }
  return results;
}
