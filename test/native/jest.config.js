// These tests run the built package on the real react-native, which needs its own React and so its own install.
process.env.TZ = "America/Los_Angeles";

export default {
  preset: "react-native",
  roots: ["<rootDir>", "<rootDir>/../generated", "<rootDir>/../../dist"],
  testMatch: ["<rootDir>/*.test.tsx"],
  testTimeout: 60_000,
  clearMocks: true,
  setupFiles: ["<rootDir>/like-hermes.js"],
  modulePaths: ["<rootDir>/node_modules"],
  transform: {
    "\\.[jt]sx?$": ["babel-jest", { babelrc: false, configFile: `${import.meta.dirname}/babel.config.js` }],
  },
  moduleNameMapper: {
    "^(react|react-native|@babel/runtime)(/.*)?$": "<rootDir>/node_modules/$1$2",
    "^schemaform/server$": "<rootDir>/../../dist/server/index.js",
    "^schemaform/(.*)$": "<rootDir>/../../dist/$1.js",
    // What the generated-forms test imports.
    "^schemaform$": "<rootDir>/for-generated.tsx",
    "^vitest$": "<rootDir>/as-vitest.js",
  },
};
