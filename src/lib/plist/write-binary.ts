import { checkNesting } from "../limits";
import { BINARY_HEADER, LONG_COUNT, MARKERS } from "./binary-format";
import { ByteWriter } from "./byte-writer";
import { type ByType, byType, isArray, isDictionary, type PlistValue } from "./value";

// Values that repeat, keys above all, show up early. Remembering every value would cost more than it saves.
const MOST_REMEMBERED = 50_000;
const ALWAYS_REMEMBERED_LENGTH = 256;

export function writeBinary(root: PlistValue): Buffer {
  const { objects, references } = flatten(root);
  const referenceSize = sizeFor(objects.length);
  const output = new ByteWriter();
  let nextReference = 0;

  const writers = objectWriters(output, (count) => {
    for (const end = nextReference + count; nextReference < end; nextReference++) {
      output.unsigned(references.readUInt32BE(nextReference * 4), referenceSize);
    }
  });

  output.text(BINARY_HEADER);
  const offsets = new Uint32Array(objects.length);
  for (let index = 0; index < objects.length; index++) {
    offsets[index] = output.length;
    byType(objects[index], writers);
  }

  const tableStart = output.length;
  const offsetSize = sizeFor(tableStart);
  for (let index = 0; index < offsets.length; index++) output.unsigned(offsets[index], offsetSize);

  output.bytes(Buffer.from([0, 0, 0, 0, 0, 0, offsetSize, referenceSize]));
  for (const field of [objects.length, objects.length - 1, tableStart]) output.long(BigInt(field));
  return output.written();
}

/** Numbers the objects, members before their container, and lists each container's members in that same order. */
function flatten(root: PlistValue): { objects: PlistValue[]; references: Buffer } {
  const objects: PlistValue[] = [];
  const references = new ByteWriter();
  const remembered = new Map<PlistValue, number>();
  const pending: number[] = [];

  function addScalar(value: PlistValue): number {
    // A Map takes -0.0 for 0.0, and no two dates or UIDs are one object.
    const isLong = (typeof value === "string" || Buffer.isBuffer(value)) && value.length >= ALWAYS_REMEMBERED_LENGTH;
    if (value === 0 || (typeof value === "object" && !isLong)) return objects.push(value) - 1;

    const known = remembered.get(value);
    if (known !== undefined) return known;
    if (isLong || remembered.size < MOST_REMEMBERED) remembered.set(value, objects.length);
    return objects.push(value) - 1;
  }

  function add(value: PlistValue, depth: number): number {
    if (typeof value !== "object" || !(isArray(value) || isDictionary(value))) return addScalar(value);
    checkNesting(depth);

    const start = pending.length;
    if (isDictionary(value)) for (const key of value.keys()) pending.push(addScalar(key));
    for (const member of value.values()) pending.push(add(member, depth + 1));

    for (let index = start; index < pending.length; index++) references.unsigned(pending[index], 4);
    pending.length = start;
    return objects.push(value) - 1;
  }

  add(root, 1);
  return { objects, references: references.written() };
}

function objectWriters(output: ByteWriter, writeReferences: (count: number) => void): ByType<void> {
  function smallInteger(value: number): void {
    const size = sizeFor(value);
    output.byte(MARKERS.integer | (size >> 1));
    output.unsigned(value, size);
  }

  function header(marker: number, count: number): void {
    output.byte(marker | Math.min(count, LONG_COUNT));
    if (count >= LONG_COUNT) smallInteger(count);
  }

  return {
    string(text) {
      const isAscii = !/[\u0080-\uffff]/.test(text);
      header(isAscii ? MARKERS.ascii : MARKERS.utf16, text.length);
      if (isAscii) output.text(text);
      else for (let index = 0; index < text.length; index++) output.unsigned(text.charCodeAt(index), 2);
    },
    integer(integer) {
      if (integer >= 0n && integer <= 0xffff_ffffn) return smallInteger(Number(integer));

      // Eight bytes are signed, so the upper half of the unsigned range takes sixteen.
      const isWide = integer >= 0x8000_0000_0000_0000n;
      output.byte(MARKERS.integer | (isWide ? 4 : 3));
      if (isWide) output.long(0n);
      output.long(integer);
    },
    real(real) {
      output.byte(MARKERS.real | 3);
      output.double(real);
    },
    boolean: (boolean) => output.byte(boolean ? MARKERS.true : MARKERS.false),
    date(date) {
      output.byte(MARKERS.date | 3);
      output.double(date.secondsSince2001);
    },
    data(data) {
      header(MARKERS.data, data.length);
      output.bytes(data);
    },
    uid({ index }) {
      const size = index > 0xffff_ffffn ? 8 : sizeFor(Number(index));
      output.byte(MARKERS.uid | (size - 1));
      if (size === 8) output.long(index);
      else output.unsigned(Number(index), size);
    },
    array(items) {
      header(MARKERS.array, items.length);
      writeReferences(items.length);
    },
    dictionary(entries) {
      header(MARKERS.dictionary, entries.size);
      writeReferences(entries.size * 2);
    },
  };
}

function sizeFor(value: number): number {
  if (value <= 0xff) return 1;
  return value <= 0xffff ? 2 : 4;
}
