import { DECIMAL_MARKS } from "../../lib/format/read-number";
import { choice, option } from "../parameters";

export const decimalMark = option(choice(DECIMAL_MARKS), "The input's decimal mark, which settles what 1,234 means.");
