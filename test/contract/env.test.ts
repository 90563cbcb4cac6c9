import { getLaunchVariable, setLaunchVariable } from "../../src/lib/macos/launchd";
import { useMac } from "../mac";

useMac();

const NAME = "OSAX_CONTRACT_TEST";

test.each(['-a "b" $c ♠\nsecond line\n', ""])(
  "launchctl holds %j, and tells it from a variable that is not set",
  async (value) => {
    try {
      await setLaunchVariable(NAME, value);
      expect(await getLaunchVariable(NAME)).toBe(value);
    } finally {
      await setLaunchVariable(NAME, null);
    }
    expect(await getLaunchVariable(NAME)).toBeNull();
  },
);
