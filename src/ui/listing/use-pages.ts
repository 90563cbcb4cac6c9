import type { List } from "@raycast/api";
import { useMemo, useState } from "react";
import { foldName } from "../../lib/listing/name-tests";

const PAGE_SIZE = 100;

interface Pages<Row> {
  /** The rows that the search leaves. */
  matching: Row[];
  /** Those of them to draw. */
  shown: Row[];
  isSearching: boolean;
  listProps: Pick<List.Props, "filtering" | "onSearchTextChange" | "pagination">;
}

/** Searches all of a long list, and draws it a page at a time. `textOf` must not change between renders. */
export function usePages<Row>(rows: Row[] | undefined, textOf: (row: Row) => string): Pages<Row> {
  const [search, setSearch] = useState("");
  const [count, setCount] = useState(PAGE_SIZE);

  const matching = useMemo(() => {
    const words = foldName(search).split(/\s+/).filter(Boolean);
    return (rows ?? []).filter((row) => words.every((word) => foldName(textOf(row)).includes(word)));
  }, [rows, search, textOf]);

  function onSearchTextChange(text: string): void {
    setSearch(text);
    setCount(PAGE_SIZE);
  }

  const onLoadMore = (): void => setCount(count + PAGE_SIZE);
  const pagination = { pageSize: PAGE_SIZE, hasMore: count < matching.length, onLoadMore };
  return {
    matching,
    shown: matching.slice(0, count),
    isSearching: search.trim() !== "",
    listProps: { filtering: false, onSearchTextChange, pagination },
  };
}
