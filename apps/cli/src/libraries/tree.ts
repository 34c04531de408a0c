export * from "@patois/parser/tree";
