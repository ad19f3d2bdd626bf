/** The most characters that the sheet, or a network, has room for. */
export const LIMITS = {
  title: 38,
  caption: 200,
  alt: 1000,
  placeName: 22,
  regionName: 20,
  note: 34,
  /** A place's line to read aloud. */
  text: 280,
} as const;
