export { LayoutList as default } from "./ui/system/layout-list";
