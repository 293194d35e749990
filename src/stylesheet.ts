// The types of the stylesheets, so that TypeScript accepts an import of either in any app.
export {};
