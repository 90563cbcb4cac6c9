// The simulated `defaults` shares no code with the product. A value here is [tag, content]: the name of its XML
// element, and a string, BigInt, number, Buffer, list of values, or list of [key, value].

function readBinary(bytes) {
  const unsigned = (start, size) => BigInt(`0x${bytes.toString("hex", start, start + size)}`);
  const number = (start, size) => Number(unsigned(start, size));
  const [offsetSize, referenceSize] = bytes.subarray(-26);
  const [root, table] = [16, 8].map((back) => number(bytes.length - back, 8));

  function object(index) {
    const at = number(table + index * offsetSize, offsetSize);
    const low = bytes[at] & 15;
    const countSize = low === 15 ? 2 ** (bytes[at + 1] & 15) : 0;
    const count = countSize ? number(at + 2, countSize) : low;
    const body = at + (countSize ? 2 + countSize : 1);
    const content = (size) => Buffer.from(bytes.subarray(body, body + size));
    const member = (place) => object(number(body + place * referenceSize, referenceSize));

    return {
      0: () => [{ 8: "false", 9: "true" }[low]],
      1: () => ["integer", low === 3 ? bytes.readBigInt64BE(body) : unsigned(body, 2 ** low)],
      2: () => ["real", low === 2 ? bytes.readFloatBE(body) : bytes.readDoubleBE(body)],
      3: () => ["date", bytes.readDoubleBE(body)],
      4: () => ["data", content(count)],
      5: () => ["string", content(count).toString("latin1")],
      6: () => [
        "string",
        content(count * 2)
          .swap16()
          .toString("utf16le"),
      ],
      10: () => ["array", Array.from({ length: count }, (_, place) => member(place))],
      13: () => ["dict", Array.from({ length: count }, (_, place) => [member(place)[1], member(count + place)])],
    }[bytes[at] >> 4]();
  }
  return object(root);
}

function writeBinary(root) {
  const wide = (value, size) =>
    Buffer.from(
      BigInt.asUintN(size * 8, BigInt(value))
        .toString(16)
        .padStart(size * 2, "0"),
      "hex",
    );
  const double = (value) => Buffer.from(Float64Array.of(value).buffer).reverse();
  const counted = (kind, count, ...parts) => [Buffer.of((kind << 4) | 15, 0x12), wide(count, 4), ...parts];
  const objects = [];

  const encoders = {
    true: () => [Buffer.of(9)],
    false: () => [Buffer.of(8)],
    integer: (value) => (value < 2n ** 63n ? [Buffer.of(0x13), wide(value, 8)] : [Buffer.of(0x14), wide(value, 16)]),
    real: (value) => [Buffer.of(0x23), double(value)],
    date: (value) => [Buffer.of(0x33), double(value)],
    data: (value) => counted(4, value.length, value),
    string: (value) => counted(6, value.length, Buffer.from(value, "utf16le").swap16()),
    array: (items) => counted(10, items.length, ...items.map(add)),
    dict: (entries) =>
      counted(
        13,
        entries.length,
        ...entries.map(([key]) => add(["string", key])),
        ...entries.map(([, value]) => add(value)),
      ),
  };
  function add([tag, content]) {
    return wide(objects.push(Buffer.concat(encoders[tag](content))) - 1, 4);
  }
  add(root);

  let end = 8;
  const offsets = objects.map(({ length }) => wide((end += length) - length, 4));
  const trailer = [wide(0x0404, 8), wide(objects.length, 8), wide(objects.length - 1, 8), wide(end, 8)];
  return Buffer.concat([Buffer.from("bplist00"), ...objects, ...offsets, ...trailer]);
}

module.exports = { readBinary, writeBinary };
