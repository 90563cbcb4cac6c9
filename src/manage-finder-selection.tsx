export { ManageList as default } from "./ui/manage/manage-list";
