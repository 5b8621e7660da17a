// Stands in for date-parser.cts in a browser bundle, where the ES module build of date-fns is smaller.
import { parse } from 'date-fns/parse';

export default (): typeof parse => parse;
