/** The version in the root package.json. A test holds the two together. */
export const VERSION = '0.3.0';

/** The format of the JSON that results are written in. */
export const RESULT_FORMAT = 1;

export interface Stamp {
  format: number;
  version: string;
}

export const STAMP: Stamp = { format: RESULT_FORMAT, version: VERSION };
