declare module "virtual:herbarium/config" {
  export const urlConfig: import("./urls/urls.ts").UrlConfig;
  export const strings: import("./strings/index.ts").Strings;
  export const lang: string;
}

declare module "virtual:herbarium/components" {
  export const Layout: typeof import("./components/Layout.astro").default;
  export const Header: typeof import("./components/Header.astro").default;
  export const Footer: typeof import("./components/Footer.astro").default;
}
