import type { AttributeSet, Metric, ResourceMetrics } from '@hotmeter/sdk';
import { warn } from '@hotmeter/sdk/exporter';
import { LabelIndex } from './label-index.js';
import { scopeLabelsOf } from './labels.js';
import { addParts, follow, type Reported } from './merged-series.js';
import { type LabelNamer, type Naming, unitOf } from './names.js';
import type { Point } from './points.js';
import type { KeyFilter } from './resource-labels.js';
import { type Piece, SeriesLabels, textOf } from './series-labels.js';

/** The metrics that share one Prometheus name. The three lists run side by side, one place to a series. */
export interface Family {
  /** With any `_total` or `_info`. */
  readonly name: string;
  readonly type: 'counter' | 'gauge' | 'histogram' | 'info';
  readonly help: string;
  /** As Prometheus spells it, such as `seconds`. */
  readonly unit: string;
  /** The unit if it is a suffix of the name, and otherwise empty, since parsers refuse any other. */
  readonly declaredUnit: string;
  readonly labelNameOf: LabelNamer;
  readonly labels: (readonly Piece[])[];
  readonly points: Point[];
  readonly scopes: AttributeSet[];
}

/** Which labels and families are added to the application's own. */
export interface Extras {
  readonly withScope: boolean;
  readonly withTarget: boolean;
  readonly isConstantLabel: KeyFilter;
}

/** Where a family's series are, while it is being filled. */
interface Places {
  readonly index: LabelIndex;
  /** All the points of each place that has more than one. */
  readonly parts: Map<number, Point[]>;
  /** The places that several values of a gauge claim. Nothing tells which is the latest. */
  readonly ambiguous: Set<number>;
}

const POINTS_BETWEEN_PAUSES = 256;
const MAX_REMEMBERED_WARNINGS = 1000;

function typeOf(metric: Metric): Family['type'] {
  if (metric.type === 'sum') return metric.isMonotonic ? 'counter' : 'gauge';
  return metric.type === 'gauge' ? 'gauge' : 'histogram';
}

/** The names that a family takes in every format. */
export function sampleNamesOf(name: string, type: Family['type']): string[] {
  return type === 'histogram' ? [name, `${name}_bucket`, `${name}_sum`, `${name}_count`] : [name];
}

function removeAmbiguous({ labels, points, scopes }: Family, { ambiguous }: Places): void {
  if (ambiguous.size === 0) return;
  for (const list of [labels, points, scopes] as unknown[][]) {
    let kept = 0;
    for (const [place, item] of list.entries()) if (!ambiguous.has(place)) list[kept++] = item;
    list.length = kept;
  }
}

/** Maps collections to families, as the specification's Prometheus compatibility section has it. */
export class FamilyMapper {
  readonly #warned = new Set<string>();
  /** By family name and labels, for as long as each series is scraped. */
  #reported = new Map<string, Map<string, Reported>>();
  readonly #naming: Naming;
  readonly #extras: Extras;

  constructor(naming: Naming, extras: Extras) {
    this.#naming = naming;
    this.#extras = extras;
  }

  /** It yields wherever the caller may pause. */
  *map({ resource, scopeMetrics }: ResourceMetrics): Generator<undefined, Family[]> {
    // By every sample name that a family takes.
    const owners = new Map<string, Family>();
    const places = new Map<Family, Places>();
    const pieces = new Map<string, Piece>();
    const { withScope, withTarget, isConstantLabel } = this.#extras;
    const constants = Object.fromEntries(
      Object.entries(resource.attributes).filter(([key]) => isConstantLabel(key)),
    );
    if (withTarget) {
      const point = {
        attributes: resource.attributes,
        value: 1,
        startTimeUnixNano: 0n,
        timeUnixNano: 0n,
        exemplars: [],
      };
      const labels = [new SeriesLabels({}, this.#naming.label, pieces).of(resource.attributes)];
      owners.set('target_info', {
        name: 'target_info',
        type: 'info',
        help: 'Target metadata',
        unit: '',
        declaredUnit: '',
        labelNameOf: this.#naming.label,
        labels,
        points: [point],
        scopes: [{}],
      });
    }
    for (const { scope, metrics } of scopeMetrics) {
      const naming = this.#naming.forScope(scope.name);
      const { label, histogramLabel } = naming;
      const shared = { ...constants, ...(withScope && scopeLabelsOf(scope, label)) };
      const plainLabels = new SeriesLabels(shared, label, pieces);
      const histogramLabels = new SeriesLabels(shared, histogramLabel, pieces);
      for (const metric of metrics) {
        const family = this.#familyOf(metric, naming, owners);
        if (!family) continue;
        if (!places.has(family))
          places.set(family, {
            index: new LabelIndex(family.labels),
            parts: new Map(),
            ambiguous: new Set(),
          });
        places.get(family)!.index.reserve(metric.dataPoints.length);
        for (let from = 0; from < metric.dataPoints.length; from += POINTS_BETWEEN_PAUSES) {
          this.#add(
            metric.dataPoints.slice(from, from + POINTS_BETWEEN_PAUSES),
            metric,
            family.type === 'histogram' ? histogramLabels : plainLabels,
            family,
            places.get(family)!,
          );
          yield;
        }
      }
    }
    const reported = new Map<string, Map<string, Reported>>();
    for (const [family, where] of places) {
      yield* this.#addParts(family, where);
      removeAmbiguous(family, where);
      if (family.type === 'gauge') continue;
      const series = this.#setStarts(family, where);
      if (series.size > 0) reported.set(family.name, series);
    }
    this.#reported = reported;
    return [...new Set(owners.values())].filter(({ points }) => points.length > 0);
  }

  *#addParts(family: Family, { parts }: Places): Generator<undefined> {
    for (const [place, points] of parts) {
      const { point, isWhole } = addParts(points);
      family.points[place] = point;
      if (!isWhole)
        this.#conflict(
          `${family.name} has series with the same labels and different buckets, and only the first is used. Rename one with a view.`,
        );
      yield;
    }
  }

  /** Gives a start to each series that has, or has had, several parts. Returns what to remember of them. */
  #setStarts(family: Family, { parts }: Places): Map<string, Reported> {
    const before = this.#reported.get(family.name);
    const series = new Map<string, Reported>();
    if (!before && parts.size === 0) return series;
    for (const [place, pieces] of family.labels.entries()) {
      const labels = textOf(pieces);
      if (!parts.has(place) && !before?.has(labels)) continue;
      const point = family.points[place]!;
      const now = follow(before?.get(labels), point);
      series.set(labels, now);
      if (now.start <= point.timeUnixNano) family.points[place] = { ...point, startTimeUnixNano: now.start };
    }
    return series;
  }

  #familyOf(metric: Metric, naming: Naming, owners: Map<string, Family>): Family | undefined {
    if (metric.type !== 'gauge' && metric.temporality === 'delta')
      return this.#conflict(
        `${JSON.stringify(metric.name)} is left out: Prometheus takes no deltas. Make its producer cumulative.`,
      );
    const type = typeOf(metric);
    const unit = unitOf(metric.unit);
    const name = naming.metric(metric.name, unit, type === 'counter');
    const samples = sampleNamesOf(name, type);
    const owner = samples.map((sample) => owners.get(sample)).find(Boolean);
    // Prometheus's linter wants help, and the original name is worth having.
    const help = metric.description.trim() || metric.name;
    if (!owner) {
      const base = type === 'counter' ? name.replace(/_total$/, '') : name;
      const family = {
        name,
        type,
        help,
        unit,
        declaredUnit: base.endsWith(`_${unit}`) ? unit : '',
        labelNameOf: type === 'histogram' ? naming.histogramLabel : naming.label,
        labels: [],
        points: [],
        scopes: [],
      };
      for (const sample of samples) owners.set(sample, family);
      return family;
    }
    if (owner.name !== name || owner.type !== type) {
      return this.#conflict(
        `the ${type} ${JSON.stringify(metric.name)} is left out: its name clashes with the ${owner.type} ${owner.name}. Rename one with a view.`,
      );
    }
    if (metric.description && owner.help !== help)
      this.#conflict(`${name} has several descriptions, and the first is used. Align them with a view.`);
    return owner;
  }

  /** Sets that Prometheus cannot tell apart, such as `1` and `'1'`, become one series. */
  #add(
    points: readonly Point[],
    { name, type }: Metric,
    writer: SeriesLabels,
    family: Family,
    { index, parts, ambiguous }: Places,
  ): void {
    for (const point of points) {
      const labels = writer.of(point.attributes);
      const place = index.placeOf(labels);
      if (place === family.points.length) {
        family.points.push(point);
        family.labels.push(labels);
        family.scopes.push(writer.scope);
      } else if (type === 'gauge') {
        this.#conflict(
          `a series of the gauge ${JSON.stringify(name)} is left out: its name clashes with another's, labels and all, as with 1 and "1". Give each attribute one name and one type.`,
        );
        ambiguous.add(place);
      } else if (parts.has(place)) {
        parts.get(place)!.push(point);
      } else {
        parts.set(place, [family.points[place]!, point]);
      }
    }
  }

  #conflict(message: string): undefined {
    if (!this.#warned.has(message) && this.#warned.size < MAX_REMEMBERED_WARNINGS) {
      this.#warned.add(message);
      warn('name-conflict', `Prometheus: ${message}`);
    }
    return undefined;
  }
}
