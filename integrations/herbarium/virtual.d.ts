declare module "virtual:herbarium/config" {
  export const urlConfig: import("./site/urls.ts").UrlConfig;
  export const strings: import("./locales/en/index.ts").Strings;
  export const lang: string;
}

declare module "virtual:herbarium/components" {
  export const Layout: typeof import("./ui/frame/Layout.astro").default;
  export const Header: typeof import("./ui/frame/Header.astro").default;
  export const Footer: typeof import("./ui/frame/Footer.astro").default;
  export const Search: typeof import("./features/search/Search.astro").default;
}
