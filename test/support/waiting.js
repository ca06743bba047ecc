import { vi } from 'vitest';

/** Waits until `check` stops throwing, and gives its result. */
export const patiently = (check) => vi.waitFor(check, { timeout: 30_000, interval: 100 });

/** Waits until a launched program logs `text`. If it ends first, this fails with its log. */
export async function untilLogged({ child, output }, text) {
  const isLogged = () => output.stderr.includes(text);
  await vi.waitUntil(() => isLogged() || child.stderr.closed, { timeout: 60_000, interval: 20 });
  if (!isLogged()) throw new Error(`${child.spawnfile} ended: ${output.stderr}`);
}
