import { type Group, GROUPS, shortName } from "../operations/catalog";
import { exampleLines } from "../operations/command-line";
import type { Operation } from "../operations/operation";
import { type Parameter, spelling } from "../operations/parameters";
import { shellOptions } from "../operations/shell-options";

export function overviewHelp(): string[] {
  return [
    "Usage: osax GROUP OPERATION [ARGUMENTS] [--options]",
    "",
    "Scripting Additions from a shell. Add --help to a group or an operation to learn more.",
    ...section(
      "Groups",
      GROUPS.map((group) => [group.name, group.description]),
    ),
    "",
    "Exit status: 0 success, 1 failure, 2 wrong usage, 3 cancelled.",
  ];
}

export async function groupHelp(group: Group): Promise<string[]> {
  const { operations } = await group.load();
  return [
    `Usage: osax ${group.name} OPERATION [ARGUMENTS] [--options]`,
    "",
    `${group.description}.`,
    ...section(
      "Operations",
      operations.map((operation) => [shortName(operation), operation.description.split(/(?<=\.) /)[0]]),
    ),
  ];
}

export function operationHelp(operation: Operation): string[] {
  const parameters = Object.entries({ ...operation.parameters, ...shellOptions(operation) });
  const rows = (areOptions: boolean): string[][] =>
    parameters
      .filter(([, { role }]) => (role === "option") === areOptions)
      .map(([key, parameter]) => [signature(key, parameter), describeParameter(parameter)]);
  const output = operation.example.output ? operation.example.output.split("\n") : [];

  return [
    `Usage: ${usage(operation)}`,
    "",
    operation.description + (operation.needsMac ? " Needs macOS." : ""),
    ...section("Arguments", rows(false)),
    ...section("Options", rows(true)),
    "",
    "Example:",
    ...exampleLines(operation).map((line) => `  $ ${line}`),
    ...output.map((line) => `  ${line}`),
  ];
}

export function usage(operation: Operation): string {
  const words = Object.entries(operation.parameters)
    .filter(([, { role, isRequired }]) => role !== "option" || isRequired)
    .map(([key, parameter]) => {
      const word = signature(key, parameter);
      return parameter.isRequired || parameter.role === "document" ? word : `[${word}]`;
    });
  return ["osax", operation.id, ...words, "[--options]"].join(" ");
}

export function signature(key: string, parameter: Parameter): string {
  const name = spelling(key, parameter);
  if (parameter.role !== "option") return parameter.isList ? `${name}...` : name;
  return parameter.type.name === "flag" ? name : `${name} ${parameter.type.name.toUpperCase()}`;
}

export function describeParameter({ description, type, role, isList, default: fallback }: Parameter): string {
  return [
    description,
    type.choices && `One of ${type.choices.join(", ")}.`,
    fallback !== undefined && type.name !== "flag" && `Default: ${JSON.stringify(fallback)}.`,
    isList && role === "option" && "May be repeated.",
    (role === "text" || role === "source") && "Without it, --file or standard input is read.",
    role === "document" && "Use - for standard input.",
  ]
    .filter(Boolean)
    .join(" ");
}

function section(title: string, rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const width = Math.max(...rows.map(([name]) => name.length));
  return ["", `${title}:`, ...rows.map(([name, description]) => `  ${name.padEnd(width)}  ${description}`)];
}
