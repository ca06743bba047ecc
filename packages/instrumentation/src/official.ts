// Finds the rivals of a built-in metric, which are other meters' instruments of the same name, and taps them.
// That a rival exists says little: it may be disabled, lack a hook, or record only if a variable opts in.
// A rival may be made at any time, in any provider of either API, so the search is repeated at each use.
import type { Attributes } from '@hotmeter/api';
import {
  isObservableStream,
  NATIVE,
  officialGlobal,
  type OfficialStream,
  officialStreams,
} from '@hotmeter/api/internal';

interface Rival {
  readonly scope: string;
  readonly isGauge: boolean;
}

/** Sees a rival's measurement first. Returns the attributes to record it with, or nothing to drop it. */
type Filter = (value: number, attributes: Attributes, rival: Rival) => Attributes | undefined;

type Write = (value: number, attributes?: Attributes, ...rest: unknown[]) => void;

/** An instrument as Hotmeter's SDK lists it. Only an observable's writer has `observe`. */
interface Registered {
  readonly descriptor: { readonly name: string; readonly type: string };
  readonly instrument: Record<'add' | 'record', Write>;
  readonly writer: {
    readonly enabled: boolean;
    observe?: (into: unknown, value: number, attributes?: Attributes) => void;
  };
}

interface Pipeline {
  /** It only grows. */
  readonly instruments?: readonly (readonly [scope: { readonly name: string }, Registered])[];
}

interface Provider {
  readonly [NATIVE]?: Pipeline;
  readonly [REPLACED]?: Provider;
}

const OUR_SCOPE = '@hotmeter/instrumentation';
const OUR_GLOBAL = Symbol.for('hotmeter.api');
/** The bridge sets this on a provider that has taken another's place. That one keeps its meters. */
const REPLACED = Symbol.for('hotmeter.replaced-provider');

const globals = globalThis as Record<symbol, { readonly provider?: Provider } | undefined>;

/** The rivals of one metric. Make it once, since a tap stays for as long as its instrument does. */
class Rivals {
  readonly #metric: string;
  readonly #filter: Filter;
  readonly #tapped = new WeakSet<Registered | OfficialStream>();
  /** The list that was searched last, and its length then. A request searches only what is new. */
  #searched: Pipeline['instruments'];
  #searchedLength = 0;
  #isAnyTapped = false;
  /** Such a rival is taken to record, since the official SDK collects at times of its own. */
  #hasOfficialObservable = false;
  /** How many measurements the rivals have made. */
  recordings = 0;
  /** `recordings` when we last chose between their measurements and ours. */
  recordingsAtLastChoice: number | undefined;

  constructor(metric: string, filter: Filter = (_, attributes) => attributes) {
    this.#metric = metric;
    this.#filter = (value, attributes, rival) => {
      this.recordings++;
      return filter(value, attributes, rival);
    };
  }

  /** Taps the rivals that are new, and returns whether there are any. */
  find(): boolean {
    // The two APIs differ in provider if the official SDK came first.
    const ours = globals[OUR_GLOBAL]?.provider;
    const official = officialGlobal().metrics as Provider | undefined;
    this.#hasOfficialObservable = false;
    if (ours) this.#search(ours);
    if (official && official !== ours) this.#search(official);
    if (ours?.[REPLACED]) this.#search(ours[REPLACED]);
    return this.#isAnyTapped || this.#hasOfficialObservable;
  }

  haveRecordedSince(recordings: number): boolean {
    return this.recordings > recordings || this.#hasOfficialObservable;
  }

  #search(provider: Provider): void {
    const pipeline = provider[NATIVE];
    if (pipeline) this.#searchPipeline(pipeline);
    else this.#searchOfficial(provider);
  }

  #searchPipeline({ instruments }: Pipeline): void {
    const searched = instruments === this.#searched ? this.#searchedLength : 0;
    if (!instruments || instruments.length === searched) return;
    this.#searched = instruments;
    this.#searchedLength = instruments.length;
    for (const [{ name: scope }, registered] of instruments.slice(searched)) {
      const { name, type } = registered.descriptor;
      if (name !== this.#metric || scope === OUR_SCOPE || this.#tapped.has(registered)) continue;
      this.#tapped.add(registered);
      tapInstrument(registered, { scope, isGauge: type.endsWith('gauge') }, this.#filter);
      this.#isAnyTapped = true;
    }
  }

  #searchOfficial(provider: Provider): void {
    for (const [scope, streams] of officialStreams(provider, this.#metric)) {
      if (scope === OUR_SCOPE) continue;
      if (streams.some(isObservableStream)) {
        this.#hasOfficialObservable = true;
        continue;
      }
      const fresh = streams.filter((stream) => !this.#tapped.has(stream));
      for (const stream of fresh) this.#tapped.add(stream);
      tapStreams(fresh, { scope, isGauge: false }, this.#filter);
      this.#isAnyTapped = true;
    }
  }
}

function tapInstrument({ instrument, writer }: Registered, rival: Rival, filter: Filter): void {
  // What a view or a configurator drops is not recorded, and so takes nothing from ours.
  const pass = (value: number, attributes: Attributes | undefined) =>
    writer.enabled ? filter(value, attributes ?? {}, rival) : undefined;
  const observe = writer.observe?.bind(writer);
  if (observe) {
    writer.observe = (into, value, attributes) => {
      const kept = pass(value, attributes);
      if (kept) observe(into, value, kept);
    };
    return;
  }
  for (const verb of ['add', 'record'] as const) {
    const write = instrument[verb].bind(instrument);
    instrument[verb] = (value, attributes, context) => {
      const kept = pass(value, attributes);
      if (kept) write(value, kept, context);
    };
  }
}

/** The official SDK gives a measurement to each view's and reader's stream in turn. The first decides for all. */
function tapStreams(streams: readonly OfficialStream[], rival: Rival, filter: Filter): void {
  let last: { value: number; given: object; kept: Attributes | undefined } | undefined;
  for (const stream of streams) {
    const record = stream.record.bind(stream);
    stream.record = (value, given, ...rest) => {
      if (stream === streams[0] || last?.given !== given || last.value !== value)
        last = { value, given, kept: filter(value, (given ?? {}) as Attributes, rival) };
      if (last.kept) record(value, last.kept, ...rest);
    };
  }
}

const known = new Map<string, Rivals>();

/** The rivals of `metric`. The first call's `filter` stands. */
export function rivalsOf(metric: string, filter?: Filter): Rivals {
  if (!known.has(metric)) known.set(metric, new Rivals(metric, filter));
  return known.get(metric)!;
}

/** Calls `record` unless a rival has recorded `metric` since the last call, or does so in this synchronous run. */
export async function unlessRivalRecords(metric: string, record: () => void): Promise<void> {
  const rivals = rivalsOf(metric);
  const earlier = rivals.recordingsAtLastChoice ?? 0;
  await Promise.resolve();
  if (!rivals.haveRecordedSince(earlier)) record();
  rivals.recordingsAtLastChoice = rivals.recordings;
}
