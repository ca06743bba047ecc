// `NODE_OPTIONS` reaches every Node program on the way to the application.
import { basename } from 'node:path';
import { attempt } from '@hotmeter/api/internal';
import { manifestAbove } from './manifest.js';

// An import would also load all that these modules load lazily. Benchmark: "Start by".
const { realpathSync } = process.getBuiltinModule('node:fs');
const { getEnvironmentData, isMainThread, setEnvironmentData } =
  process.getBuiltinModule('node:worker_threads');

const PACKAGES = ['npm', 'npx', 'pnpm', '@pnpm/exe', 'yarn', '@yarnpkg/cli-dist', 'corepack', 'pm2'];
/** Releases that come as one file, in no package of their own. */
const SINGLE_FILE = /^(pnpm\.[cm]js|yarn-(\d.*|berry)\.c?js)$/;
const YARN_BY_COREPACK = /corepack[/\\].*[/\\]yarn\.js$/;
/** PM2's script that loads an application into its own process. */
const PM2_CONTAINER = /[/\\]lib[/\\]ProcessContainer\w*\.js$/;
const THREAD_KEY = 'hotmeter.launcher';

/** Whether this is a package manager, or PM2's command or daemon, or a thread of one. */
export function isLauncher(): boolean {
  if (!isMainThread) return getEnvironmentData(THREAD_KEY) === true;
  const script = isInPm2Container()
    ? (pm2Variables().pm_exec_path ?? process.env.pm_exec_path)
    : process.argv[1];
  if (typeof script !== 'string' || !isLauncherScript(attempt(() => realpathSync(script)) ?? script))
    return false;
  setEnvironmentData(THREAD_KEY, true);
  return true;
}

/** In cluster mode, PM2 sets an application's variables only after what `--import` names has run. */
export function adoptPm2Variables(): void {
  if (!isInPm2Container()) return;
  for (const [name, value] of Object.entries(pm2Variables()))
    if (typeof value !== 'object') process.env[name] = `${value}`;
}

const isInPm2Container = () => PM2_CONTAINER.test(process.argv[1] ?? '');

function pm2Variables(): Record<string, string | number | boolean | object> {
  return attempt(() => ({ ...JSON.parse(process.env.pm2_env ?? '{}') })) ?? {};
}

function isLauncherScript(path: string): boolean {
  if (SINGLE_FILE.test(basename(path)) || YARN_BY_COREPACK.test(path)) return true;
  // The path alone would also match an application that lies in a folder of such a name.
  return /np[mx]|yarn|corepack|pm2/.test(path) && PACKAGES.includes(manifestAbove(path)?.name ?? '');
}
