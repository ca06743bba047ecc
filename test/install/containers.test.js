// Runs what docs/containers.md would have a container run, with no engine and no cluster.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { codeBlocks } from '../support/manual.js';
import { receiver } from '../support/otlp.js';
import { ROOT } from '../support/programs.js';
import {
  expectTranscript,
  installWithOurs,
  recipe,
  sampleSum,
  scrapeText,
  startCommand,
  totalsBy,
  writeFiles,
} from './recipes.js';
import { outside } from './support.js';

const yaml = createRequire(join(ROOT, 'packages/node/package.json'))('yaml');
const [deployment, pushVariables] = codeBlocks('containers.md', 'yaml').map((text) => yaml.parse(text));
const { metadata, spec } = deployment.spec.template;
const [container] = spec.containers;

/** It stands for 0.0.0.0. On Linux it is a loopback address at which the exporter's default is not reached. */
const POD_ADDRESS = process.platform === 'linux' ? '127.0.0.2' : '127.0.0.1';
const POD_FIELDS = { 'metadata.name': 'shop-7d4b9-x2k8f', 'metadata.namespace': 'retail' };

const dockerfile = codeBlocks('containers.md', 'dockerfile')[0].replace('0.0.0.0', POD_ADDRESS);
const instructions = (name) => dockerfile.match(new RegExp(`(?<=^${name} ).*`, 'gm'));
const imageVariables = Object.fromEntries(instructions('ENV').map((pair) => pair.split('=')));
const imageCommand = JSON.parse(instructions('CMD')[0]).join(' ');

const UNSHARE = 'unshare --user --map-root-user --pid --fork --kill-child';
const canUnshare = spawnSync('sh', ['-c', `${UNSHARE} true`]).status === 0;
/** It first prints the pid that the process has outside its namespace, which `/proc` still shows. */
const asPid1 = (command) => `${UNSHARE} sh -c 'read pid rest < /proc/self/stat; echo $pid; exec ${command}'`;

/** The variables of a container: the image's, and over them those of `list`, each of which may name earlier ones. */
function podVariables(list) {
  const variables = {};
  for (const { name, value, valueFrom } of list)
    variables[name] = valueFrom
      ? POD_FIELDS[valueFrom.fieldRef.fieldPath]
      : value.replaceAll(/\$\((\w+)\)/g, (reference, earlier) => variables[earlier] ?? reference);
  return { ...imageVariables, ...variables };
}

const app = outside();

beforeAll(async () => {
  writeFiles(app, {
    'package.json': '{ "type": "module" }',
    'orders.js': recipe('orders.js'),
    'server.js': recipe('server.js').replace('0.0.0.0', POD_ADDRESS),
  });
  await installWithOurs(app, ['express@5.3.0']);
});

test("the image's command and variables give what the page says", async () => {
  const server = await startCommand(app, imageCommand, imageVariables, { host: POD_ADDRESS });
  await expectTranscript(codeBlocks('containers.md', 'console')[0], server);
  expect(instructions('EXPOSE')).toEqual([container.ports.map((port) => port.containerPort).join(' ')]);
});

test('the probes pass and are not counted, and the annotations lead to a page that names the pod', async () => {
  const server = await startCommand(app, imageCommand, podVariables(container.env), { host: POD_ADDRESS });
  const origins = { 3000: server.url, 9464: server.metricsUrl };
  for (const { httpGet } of [container.readinessProbe, container.livenessProbe]) {
    const { containerPort } = container.ports.find(({ name }) => name === httpGet.port);
    expect((await fetch(origins[containerPort] + httpGet.path)).status).toBe(200);
  }
  await (await fetch(`${server.url}/orders`, { method: 'POST' })).text();

  const { annotations, labels } = metadata;
  expect(labels).toMatchObject(deployment.spec.selector.matchLabels);
  expect(annotations['prometheus.io/scrape']).toBe('true');
  const page = await (
    await fetch(origins[annotations['prometheus.io/port']] + annotations['prometheus.io/path'])
  ).text();
  expect(sampleSum(page, 'http_server_request_duration_seconds_count')).toBe(1);
  const target = /^target_info.*/m.exec(page)[0];
  for (const label of [
    'service_name="shop"',
    'service_instance_id="shop-7d4b9-x2k8f"',
    'k8s_pod_name="shop-7d4b9-x2k8f"',
    'k8s_namespace_name="retail"',
  ])
    expect(target).toContain(label);
  expect(server.output.stderr).toBe('');
});

test.runIf(canUnshare)('as PID 1, it is scraped, and ends on SIGTERM', async () => {
  const server = await startCommand(app, asPid1(imageCommand), imageVariables, { host: POD_ADDRESS });
  await (await fetch(`${server.url}/orders`, { method: 'POST' })).text();
  expect(sampleSum(await scrapeText(server.metricsUrl), 'orders_placed_total')).toBe(1);
  process.kill(Number.parseInt(server.output.stdout), 'SIGTERM');
  expect(await server.ended).toMatchObject({ code: 0, stderr: '' });
});

test('a pod that pushes sends its last measurements on SIGTERM', async () => {
  const collector = await receiver();
  const variables = podVariables([...container.env, ...pushVariables]);
  expect(variables).toHaveProperty('OTEL_EXPORTER_OTLP_ENDPOINT');
  const env = {
    ...variables,
    OTEL_EXPORTER_OTLP_ENDPOINT: collector.origin,
    OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'delta',
  };
  const command = canUnshare ? asPid1(imageCommand) : imageCommand;
  const server = await startCommand(app, command, env, { host: POD_ADDRESS, isScraped: false });
  await (await fetch(`${server.url}/orders`, { method: 'POST' })).text();
  process.kill(canUnshare ? Number.parseInt(server.output.stdout) : server.child.pid, 'SIGTERM');
  expect(await server.ended).toMatchObject({ code: 0, stderr: '' });
  expect(totalsBy(collector, 'orders.placed')).toEqual({ none: 1 });
});
