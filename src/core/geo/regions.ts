import type { Position } from './path.ts';

// Where the stations are, to a degree: for Canada that is well south of each province's middle.
// prettier-ignore
const REGIONS: Readonly<Record<string, Readonly<Record<string, readonly [lat: number, lon: number]>>>> = {
  K: {
    AL: [33, -87], AR: [35, -92], AZ: [34, -112], CA: [37, -120], CO: [39, -105], CT: [42, -73],
    DC: [39, -77], DE: [39, -76], FL: [28, -82], GA: [33, -84], IA: [42, -93], ID: [44, -115],
    IL: [41, -89], IN: [40, -86], KS: [38, -98], KY: [38, -85], LA: [31, -92], MA: [42, -72],
    MD: [39, -77], ME: [45, -69], MI: [43, -85], MN: [45, -94], MO: [38, -92], MS: [33, -90],
    MT: [47, -110], NC: [36, -79], ND: [47, -100], NE: [41, -99], NH: [43, -72], NJ: [40, -74],
    NM: [35, -106], NV: [38, -117], NY: [42, -75], OH: [40, -83], OK: [36, -97], OR: [44, -122],
    PA: [41, -77], RI: [42, -71], SC: [34, -81], SD: [44, -100], TN: [36, -86], TX: [31, -98],
    UT: [40, -112], VA: [38, -78], VT: [44, -73], WA: [47, -121], WI: [44, -89], WV: [39, -81],
    WY: [43, -107],
  },
  VE: {
    AB: [52, -114], BC: [50, -123], LB: [53, -60], MB: [50, -98], NB: [46, -66], NF: [48, -55],
    NL: [48, -55], NS: [45, -63], NT: [62, -114], NU: [64, -69], ON: [44, -80], PE: [46, -63],
    QC: [46, -73], SK: [51, -106], YT: [61, -135],
  },
};

/** A US state or Canadian province, by its entity's prefix and its postal code. */
export function regionCentre(entityPrefix: string, code: string): Position | undefined {
  const centre = /^[A-Z]{2}$/.test(code) ? REGIONS[entityPrefix]?.[code] : undefined;
  return centre && { lat: centre[0], lon: centre[1] };
}
