// The measurement behind adr/0004-protobuf-writer.md: each writer encodes the same 10,000 OTLP points.
import { deepStrictEqual } from 'node:assert';
import { BinaryWriter } from '@bufbuild/protobuf/wire';
import { PbfWriter } from 'pbf';
import protobuf from 'protobufjs/minimal.js';
import { Writer } from '../packages/exporter-otlp/src/encoding/writer.ts';
import { meanMillis } from './timing.js';

const time = 1_800_000_000_123_456_789n;
const halves = { low: Number(BigInt.asIntN(32, time)), high: Number(time >> 32n) };
const bounds = [0, 5, 10, 25, 50, 75, 100, 250, 500, 750, 1000, 2500, 5000, 7500, 10_000];
/** The exporter encodes a stream's bounds once, so every writer gets them ready-made. */
const packedBounds = new Uint8Array(Float64Array.from(bounds).buffer);
const points = Array.from({ length: 10_000 }, (_, i) => ({
  attributes: { method: 'GET', route: `/api/route/${i % 200}`, status: `${200 + (i % 7)}` },
  value: i,
  counts: i % 5 === 0 ? [...bounds.keys(), i] : undefined,
}));

/** For writers with protobufjs's verbs. `close` ends a message, and `stamp` is the time as it likes it. */
function chained(writer, close, stamp) {
  for (const { attributes, value, counts } of points) {
    writer.uint32(10).fork();
    for (const key in attributes)
      close(
        close(
          writer
            .uint32(58)
            .fork()
            .uint32(10)
            .string(key)
            .uint32(18)
            .fork()
            .uint32(10)
            .string(attributes[key]),
        ),
      );
    writer.uint32(17).fixed64(stamp).uint32(25).fixed64(stamp).uint32(33).double(value);
    if (counts) {
      writer.uint32(50).fork();
      for (const count of counts) writer.fixed64(count);
      close(writer).uint32(74).bytes(packedBounds);
    }
    close(writer);
  }
  return writer.finish();
}

const pbfValue = (text, writer) => writer.writeStringField(1, text);
function pbfAttribute([key, value], writer) {
  writer.writeStringField(1, key);
  writer.writeMessage(2, pbfValue, value);
}
function pbfPoint({ attributes, value, counts }, writer) {
  for (const key in attributes) writer.writeMessage(7, pbfAttribute, [key, attributes[key]]);
  // It takes no bigint, so a time goes in halves.
  for (let field = 2; field <= 3; field++) {
    writer.writeTag(field, 1);
    writer.writeSFixed32(halves.low);
    writer.writeSFixed32(halves.high);
  }
  writer.writeDoubleField(4, value);
  if (!counts) return;
  writer.writePackedFixed64(6, counts);
  writer.writeBytesField(9, packedBounds);
}

function ownPoint({ attributes, value, counts }, writer) {
  for (const key in attributes) {
    const pair = writer.begin(7);
    writer.string(1, key);
    const inner = writer.begin(2);
    writer.string(1, attributes[key]);
    writer.end(inner);
    writer.end(pair);
  }
  writer.time(2, time);
  writer.time(3, time);
  writer.double(4, value);
  if (!counts) return;
  writer.packedFixed64(6, counts);
  writer.blob(9, packedBounds);
}

const writers = {
  hotmeter() {
    const writer = new Writer(new ArrayBuffer(16));
    for (const point of points) writer.message(1, ownPoint, point);
    return writer.bytes.subarray(0, writer.length);
  },
  pbf() {
    const writer = new PbfWriter();
    for (const point of points) writer.writeMessage(1, pbfPoint, point);
    return writer.finish();
  },
  protobufjs: () => chained(protobuf.Writer.create(), (writer) => writer.ldelim(), halves),
  '@bufbuild/protobuf': () => chained(new BinaryWriter(), (writer) => writer.join(), time),
};

const best = {};
for (let round = 0; round < 7; round++) {
  for (const [name, write] of Object.entries(writers)) {
    deepStrictEqual(Buffer.from(write()), Buffer.from(writers.pbf()));
    best[name] = Math.min(best[name] ?? Infinity, await meanMillis(write, 500));
  }
}
for (const [name, millis] of Object.entries(best)) console.log(`${name.padEnd(20)}${millis.toFixed(2)} ms`);
