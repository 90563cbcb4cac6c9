import { fileSource } from "../../lib/files/source";
import { describeProblem } from "../../lib/xml/parse";
import { checkXml, validateXml, type Verdict } from "../../lib/xml/validate";
import { defineOperation } from "../operation";
import { option, path } from "../parameters";
import { allow, document, failOn, reading } from "./options";

const judging = {
  changes: false,
  status: ({ valid }: Verdict) => (valid ? 0 : 1),
  print: ({ valid, problems }: Verdict) => [
    ...problems.map((problem) => describeProblem(problem)),
    ...(valid ? ["valid"] : []),
  ],
};

export const xmlValidate = defineOperation({
  id: "xml validate",
  title: "Validate XML",
  description: "Validate against a DTD, XSD or RELAX NG schema. If it fails, list the errors and end with status 1.",
  parameters: {
    document,
    schema: option(path, "The schema's path or URL. The default is the one that the document names."),
    xinclude: reading.xinclude,
    loadDtd: reading.loadDtd,
    allow,
    failOn,
  },
  replaces: ["XMLValidate", "XMLSchema", "XMLRelaxNG"],
  example: {
    files: { "a.dtd": "<!ELEMENT a EMPTY>" },
    input: "<a/>",
    args: ["-", "--schema", "a.dtd"],
    output: "valid",
  },
  run: (values) =>
    validateXml(values.document, values.schema === undefined ? undefined : fileSource(values.schema), values),
  ...judging,
});

export const xmlCheck = defineOperation({
  id: "xml check",
  title: "Check XML or a Schema",
  description: "Check that a document is well-formed, or that a DTD, XSD or RELAX NG schema is itself correct.",
  parameters: { document, allow, failOn },
  replaces: ["XMLCheckDTD"],
  example: { input: "<!ELEMENT a (b*)>", args: ["-"], output: "valid" },
  run: (values) => checkXml(values.document, values),
  ...judging,
});
