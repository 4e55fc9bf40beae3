// The site's bundler gives this module.
declare module '@docusaurus/useBrokenLinks' {
  export default function useBrokenLinks(): {collectAnchor(id: string): void}
}
