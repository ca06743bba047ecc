// PM2 runs an application inside a script of its own, the container. In cluster mode, the process begins with the
// daemon's variables and folder. The container sets the application's, but only after what `--import` names has run.
import { attempt } from '@hotmeter/api/internal';

const CONTAINER = /[/\\]lib[/\\]ProcessContainer\w*\.js$/;

type Settings = Record<string, unknown> & { readonly pm_cwd?: string; readonly pm_exec_path?: string };

const isInContainer = () => CONTAINER.test(process.argv[1] ?? '');

/** What the container has yet to apply. It deletes the variable when it has. */
function pendingSettings(): Settings | undefined {
  return attempt(() => {
    const text = isInContainer() ? process.env.pm2_env : undefined;
    return text ? ({ ...JSON.parse(text) } as Settings) : undefined;
  });
}

/** The path of the application's main file. */
export function applicationScript(): string | undefined {
  return isInContainer() ? (pendingSettings()?.pm_exec_path ?? process.env.pm_exec_path) : process.argv[1];
}

/** Sets the application's variables, a moment before the container sets the same. */
export function adoptPm2Variables(): void {
  for (const [name, value] of Object.entries(pendingSettings() ?? {}))
    if (typeof value !== 'object') process.env[name] = `${value as string | number | boolean}`;
}

/** Runs `work` with the application's variables, and in its folder. */
export function asPm2Application<T>(work: () => T): T {
  const settings = pendingSettings();
  if (!settings) return work();
  adoptPm2Variables();
  const daemonFolder = attempt(() => process.cwd());
  enter(settings.pm_cwd);
  try {
    return work();
  } finally {
    // Other preloaded modules find their files where they would without us.
    enter(daemonFolder);
    // The container would undo what `reservePrometheusPort` has added to this variable.
    const { OTEL_METRICS_EXPORTER } = process.env;
    process.env.pm2_env = JSON.stringify({ ...settings, OTEL_METRICS_EXPORTER });
  }
}

/** The folder may be gone, and a thread cannot change it. */
function enter(folder: string | undefined): void {
  if (folder) attempt(() => process.chdir(folder));
}
