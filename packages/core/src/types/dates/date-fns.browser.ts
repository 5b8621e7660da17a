// Replaces date-fns.cts in a bundle, where the ES module build of date-fns is smaller and needs no `require`.
import { formatters, longFormatters } from 'date-fns/format';
import { enUS } from 'date-fns/locale/en-US';

const dateFns = { formatters, longFormatters, enUS };

export default (): typeof dateFns => dateFns;
