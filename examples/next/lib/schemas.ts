import { formRegistry } from "schemaform/core";
import * as z from "zod";

// The browser and the server both import this file.

export const contact = z.object({
  name: z.string().min(2).register(formRegistry, { label: "Full name" }),
  email: z.email(),
  topic: z.enum(["sales", "support", "billing"]),
  message: z.string().min(10).max(500),
});

export const AVATAR = { accept: ["image/png", "image/jpeg"], maxSize: 1_000_000 };
export const avatarUpload = z.object({ file: z.file().max(AVATAR.maxSize).mime(AVATAR.accept) });
export const profile = z.object({ name: z.string().min(1), image: z.string().nullable().meta({ title: "Avatar" }) });

const password = z.string().min(8).max(128).describe("At least 8 characters.");
const confirmPassword = z.string().min(1);
const mismatch = () => ({ path: ["confirmPassword"], error: "The passwords do not match" });

export const register = z
  .object({ name: z.string().min(1), email: z.email(), password, confirmPassword })
  .refine((data) => data.password === data.confirmPassword, mismatch());

export const signIn = z.object({ email: z.email(), password: z.string().min(1) });

export const forgotPassword = z.object({ email: z.email() });

export const resetPassword = z
  .object({ newPassword: password, confirmPassword })
  .refine((data) => data.newPassword === data.confirmPassword, mismatch());

export const changePassword = z.object({ currentPassword: z.string().min(1) }).and(resetPassword);

export const post = z.object({ title: z.string().min(1), cover: z.file().optional() });
