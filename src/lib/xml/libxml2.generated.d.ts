// The types of the file that scripts/build-libxml2.js writes.
export function loadLibxml2(): Promise<typeof import("libxml2-wasm/lib/libxml2.mjs")>;
