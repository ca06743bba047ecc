import type { ClientHttp2Stream } from 'node:http2';
import { subscribe } from '../channels.js';
import { guarded } from '../diagnostics.js';
import type { Stop } from '../shared.js';
import { Call, isUnread } from './call.js';
import { ABORTED, errorType, isAbort, TIMED_OUT } from './errors.js';
import { UNDICI_SOCKET } from './fetch.js';
import { describeOutgoing, isPushed, type Opened } from './http2-streams.js';
import type { Measurements } from './measurement.js';
import { isExport } from './own-traffic.js';
import { peerOf } from './peer.js';

/** `ended` is set when the response's last frame has arrived, even if nobody reads it. */
type Stream = ClientHttp2Stream & { readonly _readableState: { readonly ended: boolean } };

const NO_ERROR = 0;
const CANCEL = 8;
const END_STREAM = 1;

/** Measures the requests that `node:http2` sends, where Node has channels for them. */
export function watchHttp2Clients(measurements: Measurements): Stop {
  const calls = new WeakMap<Stream, Call>();
  /** The streams whose `timeout` event is being handled. */
  const timingOut = new WeakSet<Stream>();

  function onTimeout(this: Stream): void {
    timingOut.add(this);
    measurements.timers.setImmediate(() => timingOut.delete(this));
  }

  /** A response that has arrived counts, whether or not it is read, and whatever becomes of the upload. */
  function endIfWhole(stream: Stream, call: Call): boolean {
    if (call.status === undefined || !stream._readableState.ended) return false;
    if (isUnread(stream)) call.abandon();
    else call.complete();
    return true;
  }

  const onEnd = guarded(function (this: Stream) {
    if (!this.closed) endIfWhole(this, calls.get(this)!);
  });

  function begin({ stream, headers }: Opened<Stream>): void {
    if (isPushed(stream) || headers[':method'] === 'CONNECT' || isExport(headers['user-agent'])) return;
    const socket = stream.session?.socket;
    if (socket && Reflect.get(socket, UNDICI_SOCKET)) return;
    if (measurements.ignores(headers, describeOutgoing)) return;
    const peer = () => peerOf(`${headers[':scheme'] ?? 'https'}://${headers[':authority'] ?? headers.host}`);
    const call = new Call(measurements, headers[':method'], peer);
    call.version = '2';
    calls.set(stream, call);
    stream.prependListener('timeout', onTimeout).prependListener('end', onEnd);
  }

  function onHeaders({ stream, headers, flags }: Opened<Stream> & { flags: number }): void {
    const call = calls.get(stream);
    const status = Number(headers[':status']);
    if (!call || !(status >= 200)) return;
    call.answer(status, () => {
      if (!endIfWhole(stream, call) && isUnread(stream)) call.abandon();
    });
    if (flags & END_STREAM) call.complete();
  }

  /** Runs inside whatever closes the stream, so the session still shows who did. */
  function onClose({ stream }: { stream: Stream }): void {
    const call = calls.get(stream);
    if (!call || call.hasEnded || endIfWhole(stream, call)) return;
    const { errored, rstCode, session } = stream;
    if (timingOut.has(stream)) call.fail(TIMED_OUT);
    else if (isAbort(errored)) call.abandon(errored);
    // A stream that never got a connection is cancelled, with the reason as its cause.
    else if (errored) call.fail(errorType(errored.cause ?? errored));
    else if (rstCode !== NO_ERROR && rstCode !== CANCEL) call.fail('ERR_HTTP2_STREAM_ERROR');
    else if (!session || session.destroyed || session.socket.destroyed || stream.state.remoteClose)
      call.fail(ABORTED);
    else call.abandon();
  }

  return subscribe({
    'http2.client.stream.created': begin,
    'http2.client.stream.finish': onHeaders,
    'http2.client.stream.close': onClose,
  });
}
