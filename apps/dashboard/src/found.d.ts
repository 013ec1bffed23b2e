// The modules that build.js makes from what it finds.

declare module 'found:examples' {
  export const examples: {
    name: string;
    /** Under examples/, with "." for the top. */
    folder: string;
    title: string;
    description: string;
    text: string;
  }[];
  /** The text of each CSV file among the examples, by its name without the folder. */
  export const exampleTables: Record<string, string>;
}

declare module 'found:views' {
  export const views: (import('./view.ts').View & { name: string })[];
}

declare module 'found:manual' {
  /** The pages under manual/. `headings` has the words of all of a page's headings. */
  export const manual: { file: string; title: string; about: string; headings: string }[];
}

declare module '*.css';
