// The worker for the built-in languages.

import { serve } from "./serve.js";
import { bananaSubject } from "./subjects/banana.js";
import { calcSubject, decimalCalcSubject } from "./subjects/calc.js";
import { pythonSubject } from "./subjects/python.js";
import { pythonLibrarySubject } from "./subjects/python-library.js";

serve([calcSubject, decimalCalcSubject, bananaSubject, pythonSubject, pythonLibrarySubject]);
