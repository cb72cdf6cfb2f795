declare module "virtual:herbarium/config" {
  export const urlConfig: import("./site/urls.ts").UrlConfig;
  export const strings: Omit<import("./locales/en/index.ts").Strings, "faults" | "practice">;
  export const lang: string;
}

declare module "virtual:herbarium/faults" {
  export const faults: import("./locales/en/index.ts").Strings["faults"];
}

declare module "virtual:herbarium/practice" {
  export const practice: import("./locales/en/index.ts").Strings["practice"];
}

declare module "virtual:herbarium/components" {
  export const Layout: typeof import("./ui/frame/Layout.astro").default;
  export const Header: typeof import("./ui/frame/Header.astro").default;
  export const Footer: typeof import("./ui/frame/Footer.astro").default;
  export const Search: typeof import("./features/search/Search.astro").default;
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- It cannot read .astro.
  export const Practice: typeof import("./features/practice/Practice.astro").default | undefined;
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- It cannot read .astro.
  export const RunBar: typeof import("./features/practice/RunBar.astro").default | undefined;
  export const layoutShowsTitle: boolean;
}
