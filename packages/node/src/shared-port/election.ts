// The port is the only lock: whichever process gets it leads.
import type { PrometheusExporter } from '@hotmeter/exporter-prometheus';
import type { SdkFailure } from '@hotmeter/sdk/error';
import { warn } from '@hotmeter/sdk/exporter';
import type { Member } from './member.js';

/** A leader has the port a moment before it answers on its socket, and a second before that after a cleaner. */
const QUICK_ATTEMPTS = 40;
const QUICK_RETRY_MILLIS = 50;
const SLOW_RETRY_MILLIS = 1000;

/**
 * Follows each leader until this process gets the port. It keeps trying a port that a stranger has, since that may
 * be a release with another format, or a process whose user this one has yet to change to.
 * Resolves with false if there is no hope of the port.
 */
export async function leadOrFollow(exporter: PrometheusExporter, member: Member): Promise<boolean> {
  let expectsLeader = !member.isAlone;
  let hasWarned = false;
  let misses = 0;
  let started = await exporter.start();
  expectsLeader ||= !member.isAlone;
  if (!started.ok && started.error.kind !== 'already-shutdown' && !expectsLeader && !isTaken(started)) {
    warn('export-failed', started.error.message);
    return false;
  }
  while (!started.ok) {
    if (started.error.kind === 'already-shutdown' || member.hasLeft) return true;
    if (!hasWarned && (!expectsLeader || misses >= QUICK_ATTEMPTS)) {
      warn('export-failed', started.error.message + (isTaken(started) ? cureFor(member) : ''));
      hasWarned = true;
    }
    const hadLeader = await member.follow(misses < QUICK_ATTEMPTS ? QUICK_RETRY_MILLIS : SLOW_RETRY_MILLIS);
    misses = hadLeader ? 0 : misses + 1;
    // Without a socket, this process could not learn the others' totals, and the sums would fall.
    if (member.register()) started = await exporter.start();
  }
  member.lead();
  return true;
}

function isTaken({ error }: SdkFailure): boolean {
  return (error.cause as { code?: string } | undefined)?.code === 'EADDRINUSE';
}

function cureFor({ obstacle }: Member): string {
  const why = obstacle ? ` It cannot be shared with this service's other processes: ${obstacle}.` : '';
  return `${why} Processes share a port only if they have one user and one service.name. If the official NodeSDK has the port, start Hotmeter before that is made.`;
}
