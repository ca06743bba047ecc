import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll } from 'vitest';
import { goProgram } from '../../support/go.js';

const HERE = import.meta.dirname;

/** The interpreter of an environment that has the pinned packages. */
function python() {
  const requirements = join(HERE, 'requirements.txt');
  const hash = createHash('sha256').update(readFileSync(requirements)).digest('hex').slice(0, 16);
  const folder = join(HERE, `../../../.cache/python/parsers-${hash}`);
  const [interpreter, done] = [join(folder, 'bin/python'), join(folder, 'installed')];
  if (existsSync(done) && existsSync(interpreter)) return interpreter;
  execFileSync('python3', ['-m', 'venv', '--clear', folder]);
  execFileSync(interpreter, ['-m', 'pip', 'install', '--quiet', '--requirement', requirements], {
    stdio: 'pipe',
  });
  writeFileSync(done, '');
  return interpreter;
}

const toNumber = (text) => Number(text.replace(/inf/i, 'Infinity'));

/** `parse` takes one scrape at a time. It gives the samples, or throws the parser's refusal. */
function start(name, program, ...args) {
  const child = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async parse({ contentType, body }) {
      child.stdin.write(`${JSON.stringify({ contentType, body: Buffer.from(body).toString('base64') })}\n`);
      const line = await lines.next();
      if (line.done) throw new Error(`${name} has ended.`);
      const { samples, error } = JSON.parse(line.value);
      if (error) throw new Error(`${name} refuses ${contentType}: ${error}\n${body}`);
      return samples.map(({ labels: { __name__, ...labels }, value, sum }) => ({
        name: __name__,
        labels,
        value: toNumber(value),
        nativeSum: sum && toNumber(sum),
      }));
    },
    stop: () => child.kill(),
  };
}

/** Both parsers, which run from before the calling file's first test until after its last. */
export function useParsers() {
  const parsers = {};
  beforeAll(() => {
    parsers.prometheus = start('Prometheus', goProgram(HERE));
    parsers.python = start('prometheus_client', python(), join(HERE, 'main.py'));
  }, 900_000);
  afterAll(() => Object.values(parsers).forEach((parser) => parser.stop()));
  return parsers;
}
