export { DayPicker as Calendar } from "react-day-picker";
