import { OTPInputContext } from "input-otp";
import { useContext, type ComponentProps } from "react";

export { OTPInput as InputOTP } from "input-otp";
export const InputOTPGroup = (props: ComponentProps<"div">) => <div {...props} />;
export const InputOTPSlot = ({ index, ...props }: ComponentProps<"span"> & { index: number }) => (
  <span {...props}>[{useContext(OTPInputContext).slots[index]?.char}]</span>
);
