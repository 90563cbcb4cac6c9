import { useState } from "react";
import { type Sample, sampleOf } from "../../lib/recipe/sample";
import type { Call } from "../../operations/operation";
import { transformText } from "../../operations/recipe/chain";
import { callOn, type TextInput } from "../text-input";

/** The steps taken so far on an input. Of each one's result only a sample is kept, so that large texts do not pile up. */
export interface Chain {
  steps: Call[];
  /** The start of what the next step works on. */
  sample: Sample;
  /** The result of the steps and one more, on the whole input. */
  finish(call: Call): Promise<string>;
  add(call: Call): Promise<void>;
  removeLast(): void;
  /** The next step as a call for a script, with its input if that is at hand. */
  scriptCall(call: Call): Call;
}

export function useChain(input: TextInput): Chain {
  const [stages, setStages] = useState<{ call?: Call; sample: Sample }[]>(() => [{ sample: sampleOf(input.text) }]);
  const steps = stages.flatMap(({ call }) => call ?? []);
  const { sample } = stages.at(-1)!;
  // Warnings stand beside the preview.
  const finish = (call: Call): Promise<string> => transformText([...steps, call], input.text, { warn() {} });

  return {
    steps,
    sample,
    finish,
    async add(call) {
      setStages([...stages, { call, sample: sampleOf(await finish(call)) }]);
    },
    removeLast: () => setStages(stages.slice(0, -1)),
    scriptCall(call) {
      if (steps.length === 0) return callOn(call, input);
      return sample.isPartial ? call : callOn(call, sample);
    },
  };
}
