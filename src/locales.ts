export { ar } from "./messages/ar.js";
export { de } from "./messages/de.js";
export { es } from "./messages/es.js";
export { fr } from "./messages/fr.js";
export { ja } from "./messages/ja.js";
export { pt } from "./messages/pt.js";
export { zh } from "./messages/zh.js";
