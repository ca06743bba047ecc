import type { Evidence } from '../evidence.js';
import { notOtlp, redirect, refusal } from './answer.js';
import type { Cause, Diagnose } from './cause.js';
import { closed, notConnected, timedOut } from './network.js';
import { wrongProtocol } from './protocol.js';
import { proxy } from './proxy.js';
import { clientCertificate, droppedClientCertificate, serverCertificate, tlsMismatch } from './tls.js';
import { unsent } from './unsent.js';

/** In the order in which an export meets them, and then the guesses. The first that fits is the cause. */
const DIAGNOSES: readonly Diagnose[] = [
  unsent,
  proxy,
  notConnected,
  tlsMismatch,
  serverCertificate,
  clientCertificate,
  wrongProtocol,
  timedOut,
  redirect,
  notOtlp,
  refusal,
  droppedClientCertificate,
  closed,
];

const UNKNOWN: Cause = {
  id: 'unknown',
  message: 'The export failed.',
  advice: "Check the endpoint and the protocol, and see the receiver's log.",
};

/** The exporter counts any success as a delivery, even one whose reply is cut off or is not OTLP. */
function wasTaken({ outcome, words, timedOutAfter }: Evidence): boolean {
  return (
    outcome.kind === 'delivered' && !words.startsWith('answered with success') && timedOutAfter === undefined
  );
}

/** It is undefined if the receiver took the export. */
export function causeOf(evidence: Evidence): Cause | undefined {
  if (wasTaken(evidence)) return undefined;
  return DIAGNOSES.map((diagnose) => diagnose(evidence)).find(Boolean) ?? UNKNOWN;
}
