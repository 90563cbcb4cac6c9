export { SnapshotList as default } from "./ui/clipboard/snapshot-list";
