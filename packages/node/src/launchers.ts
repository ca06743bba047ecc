// `NODE_OPTIONS` reaches every Node program on the way to the application.
import { attempt } from '@hotmeter/api/internal';
import { manifestAbove } from './manifest.js';
import { applicationScript } from './pm2.js';

// An import would also load all that these modules load lazily. Benchmark: "Start by".
const { realpathSync } = process.getBuiltinModule('node:fs');
const { getEnvironmentData, isMainThread, setEnvironmentData, workerData } =
  process.getBuiltinModule('node:worker_threads');

/** These may be installed anywhere, so they are known by their manifests. */
const MANAGERS = ['npm', 'npx', 'pnpm', '@pnpm/exe', 'yarn', '@yarnpkg/cli-dist', 'corepack', 'pm2'];
/** Releases that come as one file, in no package of their own. */
const SINGLE_FILE = /(^|\/)(pnpm\.[cm]js|yarn-(\d[^/]*|berry)\.c?js)$/;
const YARN_BY_COREPACK = /corepack\/.*\/yarn\.js$/;

/**
 * Under `node_modules`, the packages, folders and files whose scripts never run an application in their own process.
 * A package is listed in part if it also has the script in which its child runs the application.
 */
const TOOLS = [
  '@babel/node/bin/',
  '@dotenvx/dotenvx/',
  '@nestjs/cli/',
  'concurrently/',
  'cross-env/',
  'dotenv-cli/',
  'env-cmd/',
  'node-dev/bin/',
  'nodemon/',
  'npm-run-all/',
  'npm-run-all2/',
  'ts-node-dev/lib/bin.js',
  'ts-node/dist/bin-esm.js',
  'tsc-watch/',
  'tsx/dist/cli.',
  'turbo/',
  'typescript/',
];

const THREAD_KEY = 'hotmeter.launcher';

/** Whether this is a program that only builds or starts the application, or a thread of one. */
export function isLauncher(): boolean {
  if (!isMainThread) return getEnvironmentData(THREAD_KEY) === true || isEsbuildThread();
  const script = applicationScript();
  if (typeof script !== 'string') return false;
  const path = (attempt(() => realpathSync(script)) ?? script).replaceAll('\\', '/');
  if (!isManager(path) && !isTool(path) && !isOwnCommand(path)) return false;
  setEnvironmentData(THREAD_KEY, true);
  return true;
}

/** tsx compiles in this thread of the application's process. Its idle heap would double the service's heap limit. */
function isEsbuildThread(): boolean {
  return typeof (workerData as { esbuildVersion?: unknown } | null)?.esbuildVersion === 'string';
}

function isManager(path: string): boolean {
  if (SINGLE_FILE.test(path) || YARN_BY_COREPACK.test(path)) return true;
  // The path alone would also match an application that lies in a folder of such a name.
  return /np[mx]|yarn|corepack|pm2/.test(path) && MANAGERS.includes(manifestAbove(path)?.name ?? '');
}

/** `hotmeter check` is run with a service's variables, and must not take that service's port or export in its name. */
function isOwnCommand(path: string): boolean {
  return path.endsWith('/cli/dist/main.js') && manifestAbove(path)?.name === '@hotmeter/cli';
}

function isTool(path: string): boolean {
  const installed = /.*\/node_modules\/(.*)/.exec(path)?.[1] ?? '';
  // ts-node starts a child only for ES modules.
  if (installed === 'ts-node/dist/bin.js') return leadingFlags().includes('--esm');
  return TOOLS.some((tool) => installed.startsWith(tool));
}

/** The flags before the first other argument. Any later one may be the application's. */
function leadingFlags(): string[] {
  const args = process.argv.slice(2);
  const end = args.findIndex((arg) => !arg.startsWith('-'));
  return end === -1 ? args : args.slice(0, end);
}
