import type { ComponentProps } from "react";

export const Textarea = (props: ComponentProps<"textarea">) => <textarea {...props} />;
