import { LibsqlDialect } from "@libsql/kysely-libsql";
import { betterAuth, type BetterAuthOptions } from "better-auth";
import { authSecret, dataFile } from "./data";
import { origin } from "./env";

export const authOptions = () =>
  ({
    baseURL: origin.origin,
    secret: authSecret(),
    database: { type: "sqlite", dialect: new LibsqlDialect({ url: `file:${dataFile("auth.db")}` }) },
    telemetry: { enabled: false },
    emailAndPassword: {
      enabled: true,
      revokeSessionsOnPasswordReset: true,
      async sendResetPassword({ user, url }) {
        console.log(`Mail to ${user.email}: reset your password at ${url}`);
      },
    },
  }) satisfies BetterAuthOptions;

const create = () => betterAuth(authOptions());
let instance: ReturnType<typeof create> | undefined;

/** Made on first use, so that building the app opens no database. */
export const auth = () => (instance ??= create());
