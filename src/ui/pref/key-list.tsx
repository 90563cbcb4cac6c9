import { ActionPanel, Icon, List } from "@raycast/api";
import { type ReactElement, useMemo, useState } from "react";
import type { PrefLocation } from "../../lib/pref/location";
import { readPrefs } from "../../lib/pref/read";
import { searchPrefs } from "../../lib/pref/search";
import { ErrorView } from "../error-view";
import { useLoad } from "../use-load";
import { KeyItem } from "./key-item";
import { LocationActions } from "./location-actions";

const PAGE_SIZE = 50;

/** The keys of one domain or file. */
export function KeyList({ location, query = "" }: { location: PrefLocation; query?: string }): ReactElement {
  const { data: prefs, error, isLoading, reload } = useLoad(() => readPrefs(location));
  const [search, setSearch] = useState(query);
  const [shown, setShown] = useState(PAGE_SIZE);
  const matches = useMemo(() => (prefs ? searchPrefs(prefs, search) : []), [prefs, search]);

  return (
    <List
      isLoading={isLoading}
      navigationTitle={location.title}
      searchBarPlaceholder="Search keys and values"
      searchText={search}
      onSearchTextChange={(text) => {
        setSearch(text);
        setShown(PAGE_SIZE);
      }}
      pagination={{
        pageSize: PAGE_SIZE,
        hasMore: matches.length > shown,
        onLoadMore: () => setShown(shown + PAGE_SIZE),
      }}
    >
      {error && <ErrorView title="Could Not Read the Prefs" error={error} />}
      {prefs && (
        <List.EmptyView
          icon={Icon.Key}
          title={prefs.size > 0 ? "No Matching Keys" : "No Keys Yet"}
          description="Press Enter to add one."
          actions={
            <ActionPanel>
              <LocationActions location={location} reload={reload} />
            </ActionPanel>
          }
        />
      )}
      {prefs &&
        matches
          .slice(0, shown)
          .map((entry) => <KeyItem key={entry[0]} location={location} prefs={prefs} entry={entry} reload={reload} />)}
    </List>
  );
}
