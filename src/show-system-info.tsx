export { InfoList as default } from "./ui/system/info-list";
