import type { XmlDocument } from "./document";
import type { Pointer } from "./engine";
import { prefixesOf } from "./namespaces";
import { childrenOf, kindOf, lineageOf, localNameOf, nameOf, namespaceOf, parentOf } from "./tree";

const NODE_TESTS: Record<string, string> = {
  text: "text()",
  cdata: "text()",
  comment: "comment()",
  instruction: "processing-instruction()",
};

/**
 * Gives a function from a node to the XPath that selects it alone. libxml2's own writes `*` for every element in a
 * default namespace, and counts the siblings afresh for each node.
 */
export function pathFinder(document: XmlDocument): (node: Pointer) => string {
  const { ambiguous } = prefixesOf(document);
  // Matches come in document order, so it is enough to remember one family at each depth.
  const families: { parent: Pointer; positions: Map<Pointer, string> }[] = [];

  /** The node's own test first, and then any other under which it counts as a sibling. */
  function testsOf(node: Pointer): string[] {
    if (kindOf(node) !== "element") return [NODE_TESTS[kindOf(node)]];

    const { prefix = "", uri = "" } = namespaceOf(node) ?? {};
    const tests = [nameOf(node), `{${uri}}${localNameOf(node)}`];
    return ambiguous.has(prefix) ? tests : tests.reverse();
  }

  function positionsIn(parent: Pointer): Map<Pointer, string> {
    const counts = new Map<string, number>();
    const numbered = childrenOf(parent).map((child): [Pointer, string, number] => {
      const tests = testsOf(child);
      for (const test of tests) counts.set(test, (counts.get(test) ?? 0) + 1);
      return [child, tests[0], counts.get(tests[0]) ?? 1];
    });
    return new Map(numbered.map(([child, test, position]) => [child, counts.get(test) === 1 ? "" : `[${position}]`]));
  }

  function step(node: Pointer, depth: number): string {
    const kind = kindOf(node);
    if (kind === "attribute") return `@${nameOf(node)}`;
    if (kind === "namespace") return `namespace::${nameOf(node) || "*[name()='']"}`;

    const parent = parentOf(node);
    if (families[depth]?.parent !== parent) families[depth] = { parent, positions: positionsIn(parent) };
    return (NODE_TESTS[kind] ?? nameOf(node)) + families[depth].positions.get(node);
  }

  return (node) => `/${lineageOf(node).slice(1).map(step).join("/")}`;
}
