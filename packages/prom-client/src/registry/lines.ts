import { encode, type Encoded, escapeText, type TextBuffer } from '@hotmeter/exporter-prometheus/internal';
import type { JsonSample } from '../metrics/json.js';
import type { Exemplar } from '../store/exemplar.js';
import { type Labels, NO_LABELS, textOf } from '../store/labels.js';
import type { SampleKind, SampleSink } from '../store/reading.js';

/** How many of a label's values are kept in encoded form. One with more seldom repeats them. */
const MAX_KEPT_VALUES = 1024;

const formatLabel = (name: string, value: unknown) => `${escapeText(name)}="${escapeText(textOf(value))}"`;

/** Puts a metric's samples into the text writer, with their labels in the order that prom-client gives them. */
export class Lines implements SampleSink {
  private readonly out: TextBuffer;
  private readonly defaults: Labels;
  private readonly defaultNames: readonly string[];
  private readonly withExemplars: boolean;
  /** By name and value, each label with a comma before it (benchmark: "drop-in: register.metrics"). */
  private readonly encodedLabels = new Map<string, Map<unknown, Encoded>>();
  /** For each kind of sample, the start of its line: the name, and the open braces if it has a label of its own. */
  private starts: readonly Encoded[] = [];
  private kinds: readonly SampleKind[] = [];
  private areDefaultsFirst = false;
  private labels = NO_LABELS;
  /** Where the series' labels stand in `out`, once a line with a label of its own has written them. */
  private from = -1;
  private to = -1;

  constructor(out: TextBuffer, defaults: Labels, withExemplars: boolean) {
    this.out = out;
    this.defaults = defaults;
    this.defaultNames = Object.keys(defaults);
    this.withExemplars = withExemplars;
  }

  begin(name: string, kinds: readonly SampleKind[], areDefaultsFirst: boolean): void {
    this.kinds = kinds;
    this.starts = kinds.map(({ suffix, label }) =>
      encode(`\n${name}${suffix}${label ? `{${formatLabel(...label)}` : ''}`),
    );
    this.areDefaultsFirst = areDefaultsFirst;
  }

  series(labels: Labels): void {
    this.labels = labels;
    this.from = -1;
  }

  sample(kind: number, value: number, exemplar?: Exemplar | null): void {
    const { out } = this;
    const { label } = this.kinds[kind]!;
    out.encoded(this.starts[kind]!);
    if (!label) {
      this.labelsInBraces();
    } else if (this.from >= 0) {
      out.repeat(this.from, this.to);
    } else {
      this.from = out.length;
      this.allLabels(label[0]);
      out.ascii('} ');
      this.to = out.length;
    }
    this.valueAndExemplar(value, exemplar);
  }

  ofOtherMake(name: string, { labels, value, exemplar }: JsonSample): void {
    this.out.text(`\n${name}`);
    this.series(labels ?? NO_LABELS);
    this.labelsInBraces();
    this.valueAndExemplar(Number(value), exemplar);
  }

  private labelsInBraces(): void {
    const { out } = this;
    const firstComma = out.length;
    this.allLabels(undefined);
    if (out.length === firstComma) return out.ascii(' ');
    out.replace(firstComma, '{');
    out.ascii('} ');
  }

  /** `taken` is the name of the label that the line has already. */
  private allLabels(taken: string | undefined): void {
    const { labels } = this;
    if (this.areDefaultsFirst) this.defaultLabels(taken);
    for (const name in labels) this.label(name, labels[name]);
    if (!this.areDefaultsFirst) this.defaultLabels(taken);
  }

  private defaultLabels(taken: string | undefined): void {
    for (const name of this.defaultNames)
      if (name !== taken && !Object.hasOwn(this.labels, name)) this.label(name, this.defaults[name]);
  }

  private label(name: string, value: unknown): void {
    let byValue = this.encodedLabels.get(name);
    if (!byValue) this.encodedLabels.set(name, (byValue = new Map()));
    let encoded = byValue.get(value);
    if (!encoded) {
      if (byValue.size >= MAX_KEPT_VALUES) return this.out.text(`,${formatLabel(name, value)}`);
      byValue.set(value, (encoded = encode(`,${formatLabel(name, value)}`)));
    }
    this.out.encoded(encoded);
  }

  private valueAndExemplar(value: number, exemplar: Exemplar | null | undefined): void {
    this.number(value);
    if (!exemplar || !this.withExemplars) return;
    const labels = Object.entries(exemplar.labelSet).map((label) => formatLabel(...label));
    this.out.text(` # {${labels.join()}} `);
    this.number(Number(exemplar.value));
    this.out.ascii(` ${Number(exemplar.timestamp)}`);
  }

  private number(value: number): void {
    // prom-client's spelling, which Prometheus reads too.
    if (Number.isNaN(value)) this.out.ascii('Nan');
    else this.out.number(value);
  }
}
