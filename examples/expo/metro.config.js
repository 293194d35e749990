const path = require("node:path");
const { getDefaultConfig } = require("expo/metro-config");

const config = getDefaultConfig(__dirname);
const shared = path.resolve(__dirname, "../next/lib");

// The schemas are outside this app. They must import its own Zod and schemaform, or there would be two registries.
config.watchFolders = [shared];
config.resolver.resolveRequest = (context, name, platform) => {
  const isPackage = context.originModulePath.startsWith(shared) && !name.startsWith(".");
  return context.resolveRequest(isPackage ? { ...context, originModulePath: __filename } : context, name, platform);
};

module.exports = config;
