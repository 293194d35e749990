// Stands in for lilconfig in the Prisma parser, which would otherwise look for a config file and run it.
export const lilconfigSync = () => ({ search: () => null });
