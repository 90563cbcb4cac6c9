import { array, boolean, type GenericSchema, object, optional, string } from "valibot";
import { defineStore } from "../storage/store";
import type { Block } from "./blocks";

export interface DraftBlock extends Block {
  style: string;
}

interface Draft {
  blocks: DraftBlock[];
  /** The blocks before the last change. */
  previous?: DraftBlock[];
}

const BLOCKS: GenericSchema<DraftBlock[]> = array(
  object({ text: string(), style: string(), markdown: optional(boolean()), inline: optional(boolean()) }),
);

const store = defineStore<Draft>({
  file: "styled-draft.json",
  schema: object({ blocks: BLOCKS, previous: optional(BLOCKS) }),
  empty: () => ({ blocks: [] }),
});

export function readDraft(): Promise<Draft> {
  return store.read();
}

export function saveDraft(blocks: DraftBlock[]): Promise<void> {
  return store.update((draft) => {
    [draft.blocks, draft.previous] = [blocks, draft.blocks];
  });
}
