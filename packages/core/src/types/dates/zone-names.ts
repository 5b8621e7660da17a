// `Intl` takes about 30 µs to reject a time zone name, and one body can contain 100,000 invalid names. This list
// rejects most of them faster.

/** Zone names that `Intl` accepts but may not list, from the IANA database 2025b and from ICU. */
const ALIASES = {
  '': `ACT AET AGT ART AST BET BST CAT CET CNT CST CST6CDT CTT Cuba EAT ECT EET EST EST5EDT Egypt Eire
    Factory GB GB-Eire Greenwich HST Hongkong IET IST Iceland Iran Israel JST Jamaica Japan Kwajalein
    Libya MET MIT MST MST7MDT NET NST NZ NZ-CHAT Navajo PLT PNT PRC PRT PST PST8PDT Poland Portugal ROC
    ROK SST Singapore Turkey UCT UTC Universal VST W-SU WET Zulu`,
  'Africa/': `Asmara Asmera Timbuktu`,
  'America/': `Argentina/Buenos_Aires Argentina/Catamarca Argentina/ComodRivadavia Argentina/Cordoba
    Argentina/Jujuy Argentina/Mendoza Atikokan Atka Buenos_Aires Catamarca Coral_Harbour Cordoba
    Ensenada Fort_Wayne Godthab Indiana/Indianapolis Indianapolis Jujuy Kentucky/Louisville Knox_IN
    Louisville Mendoza Montreal Nipigon Nuuk Pangnirtung Porto_Acre Rainy_River Rosario Santa_Isabel
    Shiprock Thunder_Bay Virgin Yellowknife`,
  'Antarctica/': `South_Pole`,
  'Asia/': `Ashkhabad Calcutta Choibalsan Chongqing Chungking Dacca Harbin Ho_Chi_Minh Istanbul Kashgar
    Kathmandu Katmandu Kolkata Macao Rangoon Saigon Tel_Aviv Thimbu Ujung_Pandang Ulan_Bator Yangon`,
  'Atlantic/': `Faeroe Faroe Jan_Mayen`,
  'Australia/': `ACT Canberra Currie LHI NSW North Queensland South Tasmania Victoria West Yancowinna`,
  'Brazil/': `Acre DeNoronha East West`,
  'Canada/': `Atlantic Central East-Saskatchewan Eastern Mountain Newfoundland Pacific Saskatchewan Yukon`,
  'Chile/': `Continental EasterIsland`,
  'Etc/': `Greenwich UCT UTC Universal Zulu`,
  'Europe/': `Belfast Kiev Kyiv Nicosia Tiraspol Uzhgorod Zaporozhye`,
  'Mexico/': `BajaNorte BajaSur General`,
  'Pacific/': `Chuuk Enderbury Johnston Kanton Pohnpei Ponape Samoa Truk Yap`,
  'US/': `Alaska Aleutian Arizona Central East-Indiana Eastern Hawaii Indiana-Starke Michigan Mountain Pacific
    Pacific-New Samoa`,
};

const OFFSET_NAME = /^(?:(?:etc\/)?gmt(?:[+-]?\d\d?)?|systemv\/[a-z]st\d\d?(?:[a-z]dt)?)$/;

let cachedNames: Set<string> | undefined;

export function isListedZone(name: string): boolean {
  cachedNames ??= new Set(
    Object.entries(ALIASES)
      .flatMap(([area, places]) => places.split(/\s+/).map((place) => area + place))
      .concat(Intl.supportedValuesOf('timeZone'))
      .map((zone) => zone.toLowerCase()),
  );
  return cachedNames.has(name.toLowerCase()) || OFFSET_NAME.test(name.toLowerCase());
}
