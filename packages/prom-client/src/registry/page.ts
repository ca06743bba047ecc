import { CHUNK_BYTES, escapeText, joinText, TextBuffer } from '@hotmeter/exporter-prometheus/internal';
import { pause } from '@hotmeter/sdk/internal';
import { type Labels, textOf } from '../store/labels.js';
import type { Family } from './family.js';
import { Lines } from './lines.js';

/** A summary's series takes a thousand times as long as a counter's, so its writing cannot be measured in bytes. */
const SUMMARIES_PER_STEP = 32;

const escapeLine = (text: unknown) => escapeText(textOf(text), /[\\\n]/g);

/** It yields wherever the caller may take what has been written, and pause. Each line begins with its line break. */
function* writeFamily(
  out: TextBuffer,
  family: Family,
  defaults: Labels,
  isOpenMetrics: boolean,
): Generator<void> {
  const { help, type, samples } = family;
  // OpenMetrics names a counter without the suffix that its samples have.
  const suffix = isOpenMetrics && type === 'counter' ? '_total' : '';
  const title = escapeLine(suffix ? family.name.replace(/_total$/, '') : family.name);
  out.text(`# HELP ${title} ${escapeLine(help)}\n# TYPE ${title} ${escapeLine(type)}`);
  const lines = new Lines(out, defaults, isOpenMetrics);
  if ('emit' in samples) {
    lines.begin(title + suffix, samples.kinds, type === 'histogram');
    for (let series = 0; series < samples.size; series++) {
      samples.emit(series, lines);
      if (out.length >= CHUNK_BYTES || (type === 'summary' && (series + 1) % SUMMARIES_PER_STEP === 0)) yield;
    }
    return;
  }
  for (const sample of samples) {
    lines.ofOtherMake((sample.metricName ? escapeLine(sample.metricName) : title) + suffix, sample);
    if (out.length >= CHUNK_BYTES) yield;
  }
}

async function* chunksOf(families: readonly Family[], defaults: Labels, isOpenMetrics: boolean) {
  const out = new TextBuffer();
  for (const [place, family] of families.entries()) {
    if (place > 0) out.ascii(isOpenMetrics ? '\n' : '\n\n');
    for (const _ of writeFamily(out, family, defaults, isOpenMetrics)) {
      yield out.take();
      await pause();
    }
  }
  yield out.take();
}

/** The families as text, with no line break at the end. A small page takes no turn of the event loop. */
export function writeFamilies(
  families: readonly Family[],
  defaults: Labels,
  isOpenMetrics: boolean,
): Promise<string> {
  return joinText(chunksOf(families, { ...defaults }, isOpenMetrics));
}
