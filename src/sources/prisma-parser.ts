// The build puts the parser into this file, so that apps do not install its dependencies. See scripts/bundle-prisma.js.
export { getSchema } from "@mrleebo/prisma-ast";
