const CHUNK_LENGTH = 32 * 1024;

/**
 * The bytes of the lines that `produce` adds, each followed by `end`. They leave the heap as they come, because a
 * hundred thousand live strings keep the garbage collector busier than the disk.
 */
export async function encodeLines(
  end: string,
  produce: (add: (line: string) => void) => Promise<void>,
): Promise<Buffer[]> {
  const chunks: Buffer[] = [];
  let text = "";

  await produce((line) => {
    text += line + end;
    if (text.length < CHUNK_LENGTH) return;

    chunks.push(Buffer.from(text));
    text = "";
  });
  return [...chunks, Buffer.from(text)];
}
