"use client";

import { webFeature } from "../../feature-api/web.js";
import { checkTable, TableView, TotalView } from "./table-view.js";

/** Enables `layout: "table"`. */
export const tables = /* @__PURE__ */ webFeature({
  name: "tables",
  views: { Table: TableView, Total: TotalView },
  check: checkTable,
});
