export const PLAIN_TEXT = "public.utf8-plain-text";

interface KnownType {
  type: string;
  /** What users may write in place of the type. */
  shortName: string;
  extension: string;
  shownAs?: "image" | "text";
}

/** In the order that a preview prefers them. */
export const KNOWN_TYPES: KnownType[] = [
  { type: PLAIN_TEXT, shortName: "text", extension: "txt", shownAs: "text" },
  { type: "public.png", shortName: "png", extension: "png", shownAs: "image" },
  { type: "public.jpeg", shortName: "jpeg", extension: "jpg", shownAs: "image" },
  { type: "com.compuserve.gif", shortName: "gif", extension: "gif", shownAs: "image" },
  { type: "public.heic", shortName: "heic", extension: "heic", shownAs: "image" },
  { type: "public.tiff", shortName: "tiff", extension: "tiff", shownAs: "image" },
  { type: "public.url", shortName: "url", extension: "txt", shownAs: "text" },
  { type: "public.html", shortName: "html", extension: "html", shownAs: "text" },
  { type: "public.rtf", shortName: "rtf", extension: "rtf", shownAs: "text" },
  { type: "public.file-url", shortName: "file-url", extension: "txt", shownAs: "text" },
  { type: "com.adobe.pdf", shortName: "pdf", extension: "pdf" },
  { type: "com.apple.webarchive", shortName: "webarchive", extension: "webarchive" },
];

/** The type that a short name stands for. Any other name is taken as a type. */
export function typeNamed(name: string): string {
  return KNOWN_TYPES.find(({ shortName }) => shortName === name.toLowerCase())?.type ?? name;
}

export function knownType(type: string): KnownType | undefined {
  return KNOWN_TYPES.find((known) => known.type === type);
}
