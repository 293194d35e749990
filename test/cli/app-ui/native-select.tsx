import type { ComponentProps } from "react";

export const NativeSelect = (props: ComponentProps<"select">) => <select {...props} />;
