import { writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { startOsax } from "../support/osax";
import { append, storedPath, textOf, until } from "./given";

const lineOf = (writer: number, index: number, length: number) =>
  `${writer}:${index}:${"ü♠😀".repeat(length)}:${writer}`;
const summary = (line: string) => `${line.slice(0, 8)} ${line.length}`;

/** Sends lines in pieces that end in the middle of characters. */
async function trickle(stdin, lines: string[]) {
  const bytes = Buffer.from(lines.map((line) => `${line}\n`).join(""));
  for (let offset = 0; offset < bytes.length; offset += 30_011) {
    await new Promise((resolve) => stdin.write(bytes.subarray(offset, offset + 30_011), resolve));
    await setTimeout(1);
  }
}

test("twenty writers lose and mix no lines, with a reset among them", async () => {
  const streams = Array.from({ length: 10 }, (_, writer) => ({
    ...startOsax(["output", "append", "log"]),
    lines: Array.from({ length: 200 }, (_, index) => lineOf(writer, index, index % 100 === 50 ? 60_000 : index)),
  }));
  const typed = Array.from({ length: 10 }, (_, index) => lineOf(10 + index, 0, 10_000));

  await Promise.all(streams.map(({ child, lines }) => trickle(child.stdin, lines.slice(0, 100))));
  const others = typed.map((line) => startOsax(["output", "append", "log", line]));
  const reset = startOsax(["output", "reset", "log"]);
  await Promise.all(
    streams.map(async ({ child, lines }) => {
      // The streams keep writing until the reset is over, and have more to write after it.
      let next = 100;
      for (; reset.child.exitCode === null && next < 190; next++)
        await trickle(child.stdin, [lines[next]]).then(() => setTimeout(40));
      await reset.finished;
      await trickle(child.stdin, lines.slice(next));
      child.stdin.end();
    }),
  );
  const results = await Promise.all([...streams, ...others, reset].map(({ finished }) => finished));
  expect(results).toEqual(Array(21).fill({ status: 0, stdout: "", stderr: "" }));

  const runs = [await textOf("log", "previous"), await textOf("log")];
  expect(runs.map((text) => text.at(-1))).toEqual(["\n", "\n"]);

  const written = runs.join("").slice(0, -1).split("\n");
  const expected = [...streams.map(({ lines }) => lines), ...typed.map((line) => [line])];
  expect(written).toHaveLength(2_010);
  for (const [writer, lines] of expected.entries()) {
    const own = written.filter((line) => line.startsWith(`${writer}:`));
    expect(own.map(summary)).toEqual(lines.map(summary));
    expect(own.join() === lines.join()).toBe(true);
  }
}, 120_000);

test("a stream's lines show up while it is open, and a killed stream blocks nobody", async () => {
  const { child, finished } = startOsax(["output", "append", "log"]);
  child.stdin.write("first\nhalf");
  await until(async () => (await textOf("log")) === "first\n");

  child.kill("SIGKILL");
  await finished;
  await startOsax(["output", "append", "log", "second"]).finished;
  expect(await textOf("log")).toBe("first\nsecond\n");
});

test("a stream that cannot be written ends, though its script prints on", async () => {
  await append("log", "text");
  writeFileSync(storedPath("log.log"), "?");

  const { child, finished } = startOsax(["output", "append", "log"]);
  const timer = setInterval(() => child.stdin.write("line\n"), 20);
  const result = await finished.finally(() => clearInterval(timer));
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("is damaged") });
});
