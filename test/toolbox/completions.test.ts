import { osaxOutput } from "../support/osax";
import { givenFile } from "../support/sandbox";
import { testWith, toolOutput } from "../support/tools";

// zsh completes only inside its line editor, so its two completion builtins are stood in for.
const DRIVERS = {
  bash: (script, line) => [
    "-c",
    `. ${script}; COMP_WORDS=(${line.replace(/ $/, " ''")}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _osax; printf '%s\\n' "\${COMPREPLY[@]}"`,
  ],
  zsh: (script, line) => [
    "-fc",
    `compdef() { :; }; _files() { :; }; compadd() { shift; print -rl -- \${(M)@:#$words[-1]*}; }
     . ${script}; words=(${line.replace(/ $/, " ''")}); CURRENT=$#words; _osax`,
  ],
  fish: (script, line) => ["--no-config", "-c", `cd ~; source ${script}; complete -C '${line}'`],
};

for (const [shell, driver] of Object.entries(DRIVERS)) {
  testWith(shell)(`${shell} completes groups, operations, options and choices`, () => {
    const script = givenFile(".completions", osaxOutput(["completions", shell]));
    const offered = (line) => toolOutput(shell, driver(script, line)).toString().match(/^\S+/gm)?.sort() ?? [];

    expect(offered("osax form")).toEqual(["format"]);
    expect(offered("osax format by")).toEqual(["bytes"]);
    expect(offered("osax format bytes 1 --sty")).toEqual(["--style"]);
    expect(offered("osax format bytes --style ")).toEqual(["classic", "exact", "finder", "iec"]);
    expect(offered("osax completions ")).toEqual(["bash", "fish", "zsh"]);
    expect(offered("osax library --ins")).toEqual(["--install"]);
    expect(offered("osax format bytes --file zz")).toEqual([]);
  });
}
