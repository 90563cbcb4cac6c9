export { FinderPathList as default } from "./ui/finder/finder-path-list";
