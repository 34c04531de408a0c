export * from "@patois/parser/runtime";
