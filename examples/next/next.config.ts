import type { NextConfig } from "next";

export default {
  turbopack: { root: import.meta.dirname },
  serverExternalPackages: ["@libsql/kysely-libsql"],
} satisfies NextConfig;
