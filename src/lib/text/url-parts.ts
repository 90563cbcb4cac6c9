import { posix } from "node:path";
import { unescape } from "node:querystring";

export const URL_PARTS = [
  "scheme",
  "user",
  "password",
  "host",
  "port",
  "path",
  "unixPath",
  "name",
  "extension",
  "parameters",
  "query",
  "fragment",
  "typeIdentifier",
] as const;

/** Every part is there, and is empty when the URL lacks it. */
export type UrlParts = Record<(typeof URL_PARTS)[number], string>;

const EXTENSIONS_BY_TYPE: Record<string, string[]> = {
  "public.plain-text": ["txt", "text"],
  "public.html": ["html", "htm"],
  "public.xml": ["xml"],
  "public.json": ["json"],
  "public.rtf": ["rtf"],
  "public.comma-separated-values-text": ["csv"],
  "public.shell-script": ["sh"],
  "public.jpeg": ["jpg", "jpeg"],
  "public.png": ["png"],
  "public.tiff": ["tif", "tiff"],
  "public.svg-image": ["svg"],
  "public.mp3": ["mp3"],
  "public.mpeg-4": ["mp4"],
  "public.zip-archive": ["zip"],
  "com.compuserve.gif": ["gif"],
  "com.adobe.pdf": ["pdf"],
  "com.apple.quicktime-movie": ["mov"],
  "com.apple.property-list": ["plist"],
  "com.apple.application-bundle": ["app"],
  "com.apple.applescript.script": ["scpt"],
  "com.apple.applescript.text": ["applescript"],
};

export function urlParts(url: URL): UrlParts {
  // In a file URL a semicolon is part of the name.
  const [path, parameters = ""] = url.protocol === "file:" ? [url.pathname] : url.pathname.split(/;([^/]*)$/);
  const name = unescape(posix.basename(path));
  const extension = path.startsWith("/") ? posix.extname(name).slice(1) : "";
  const type = Object.entries(EXTENSIONS_BY_TYPE).find(([, known]) => known.includes(extension.toLowerCase()));

  return {
    scheme: url.protocol.slice(0, -1),
    user: unescape(url.username),
    password: unescape(url.password),
    host: url.hostname,
    port: url.port,
    path,
    unixPath: unescape(path),
    name,
    extension,
    parameters,
    query: url.search.slice(1),
    fragment: url.hash.slice(1),
    typeIdentifier: type?.[0] ?? "",
  };
}
