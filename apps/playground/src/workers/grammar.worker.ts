import { analyse, completeInput, foldInput, generate, highlightInput } from "./analyse.js";
import { serve } from "./remote.js";

const api = { analyse, completeInput, foldInput, generate, highlightInput };
export type GrammarApi = typeof api;
serve(api);
