import type { Word, WordReader } from "./word-reader";

/** One command. `isAlone` is false if whether it runs, or in which shell, depends on what surrounds it. */
export interface Statement {
  line: number;
  words: Word[];
  isAlone: boolean;
}

const BLOCK_ENDS = new Map(
  Object.entries({ if: "fi", case: "esac", for: "done", select: "done", while: "done", until: "done", "{": "}" }),
);
const LEADING_KEYWORDS = new Set(["if", "then", "else", "elif", "while", "until", "do", "{", "!"]);

// In a .env file, a line that goes on to `; NAME=` was written for a shell.
const DOTENV_NAME =
  /(?!export[ \t])([^\s=#'"$;()]+)[ \t]*=(?![^\n'"]*;[ \t]+(?:export[ \t]+)?\w+=)(?:[ \t]+(?![ \t#]))?/y;

/** Splits a file into commands. Each is read only when asked for, so that it sees the variables set before it. */
export function* readStatements(reader: WordReader, isDotenv: boolean): Generator<Statement> {
  const blocks: string[] = [];
  let line = 1;
  let counted = 0;

  while (skipBlanks(reader)) {
    for (; counted < reader.position; counted++) if (reader.text[counted] === "\n") line++;

    const assignment = isDotenv && blocks.length === 0 ? readDotenvLine(reader) : undefined;
    yield { line, ...(assignment ? { words: [assignment], isAlone: true } : readCommand(reader, blocks)) };
  }
}

function skipBlanks(reader: WordReader): boolean {
  while (reader.take(/[\s;]+|#[^\n]*/y));
  return reader.position < reader.text.length;
}

function readDotenvLine(reader: WordReader): Word | undefined {
  const name = reader.take(DOTENV_NAME)?.[1];
  if (name === undefined) return undefined;

  const { raw, value, problem } = reader.dotenvValue();
  const rest = reader.take(/(?![ \t\r]*(?:[\n;#]|$))[^\n]+/y);
  const trailing = rest && "There is text after the closing quote. Put the whole value in quotes.";
  return { raw: `${name}=${raw}`, value: `${name}=${value}`, problem: problem ?? trailing };
}

/** Reads to the end of a command list such as `a && b`, and notes the blocks that it opens and closes. */
function readCommand(reader: WordReader, blocks: string[]): Omit<Statement, "line"> {
  const words: Word[] = [];
  const hereDocuments: string[] = [];
  let isAlone = blocks.length === 0;
  let isCommandStart = true;

  for (;;) {
    while (reader.take(/[ \t\r]+|\\\n|#[^\n]*/y));
    if (reader.position >= reader.text.length || reader.peek(hereDocuments.length > 0 ? /\n/y : /[;\n]/y)) break;

    const operator = reader.take(/(?:&&|\|\|?)\s*|<<<|<<-?[ \t]*|[&<>();]/y)?.[0];
    if (operator === undefined) {
      const word = reader.shellWord();
      if (isCommandStart) trackBlock(word.raw, blocks);
      isCommandStart = (isCommandStart && LEADING_KEYWORDS.has(word.raw)) || words.at(-1)?.raw === "function";
      words.push(word);
      continue;
    }

    if (/^<<(?!<)/.test(operator) && blocks.at(-1) !== ")") hereDocuments.push(reader.shellWord().value);
    if (operator === "(") blocks.push(")");
    if (operator === ")" && blocks.at(-1) === ")") blocks.pop();
    isAlone = false;
    isCommandStart = true;
  }

  for (const end of hereDocuments) skipHereDocument(reader, end);
  return { words, isAlone };
}

function trackBlock(keyword: string, blocks: string[]): void {
  const end = BLOCK_ENDS.get(keyword);
  if (end) blocks.push(end);
  else if (keyword === blocks.at(-1)) blocks.pop();
}

function skipHereDocument(reader: WordReader, end: string): void {
  for (;;) {
    const line = reader.take(/\n\t*([^\n]*)/y);
    if (!line || line[1] === end) return;
  }
}
