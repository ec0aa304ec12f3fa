# yaml-language-server: $schema=contest.schema.json
version: 1
id: RSGB-COMMONWEALTH
name: Commonwealth (BERU)
adifId: RSGB-COMMONWEALTH
aliases: [BERU, RSGB-BERU]
rulesUrl: https://www.rsgbcc.org/hf/rules/2026/rcwc.shtml
rulesRead: { year: 2026, from: [conval, Not1MM, MacContestLogger] }
notes:
  - Only stations in the Commonwealth take part. Your own call area does not count, and the UK does not work itself. Anyone may work an HQ station.
  - "Unverified: Antarctica, which does not count here, and special prefixes for VO and VY."
dates: 2nd full weekend of Mar
periods: Sat 1000-Sun 0959
bands: [80m, 40m, 20m, 15m, 10m]
modes: [CW]
exchange:
  - rst
  - serial
  - { name: hq, label: HQ, meaning: HQ of a headquarters station, list: hq, optional: true }
lists: { hq: HQ }
cq: BERU
workable:
  - sends: hq
  - in: &whole [1S, 3B6, 3B8, 3B9, 3D2, 3D2/c, 3D2/r, 3DA, 4S, 5B, 5H, 5N, 5V, 5W, 5X, 5Z, 6Y, 7P, 7Q, 8P, 8Q, 8R, 9G, 9H, 9J, 9L, 9M2, 9M6,
        9V, 9X, 9Y, A2, A3, AP, C2, C5, C6, C9, CY0, CY9, E5/n, E5/s, E6, G, GD, GI, GJ, GM, GU, GW, H4, H40, J3, J6, J7, J8, P2, S2, S7, T2,
        T30, T31, T32, T33, TJ, TR, V2, V3, V4, V5, V8, VK0H, VK0M, VK9C, VK9L, VK9M, VK9N, VK9W, VK9X, VP2E, VP2M, VP2V, VP5, VP6, VP6/d,
        VP8, VP8/g, VP8/h, VP8/o, VP8/s, VP9, VQ9, VU, VU4, VU7, YJ, ZB, ZC4, ZD7, ZD8, ZD9, ZF, ZK3, ZL7, ZL8, ZL9, ZS8]
    unless: [{ same: country }, { in: &uk [G, GD, GI, GJ, GM, GU, GW], meIn: *uk }]
  - { in: &byArea [VE, VK, ZL, ZS], unless: { same: callArea } }
  # VE1, VO1 and VY1 are three areas.
  - { in: [VE], matches: &apart { wpx: 'V[OY]\d' }, unless: { same: wpx } }
  - { in: [VE], matches: { my wpx: 'V[OY]\d' }, unless: { same: wpx } }
workOncePer: band
points:
  - { same: continent, points: 5 }
  - { points: 10 }
bonuses:
  - { label: Countries, of: country, in: *whole, unless: { sends: hq }, oncePer: band, firstQsos: 3, points: 20 }
  - { label: Call areas, of: callArea, in: *byArea, unless: [{ sends: hq }, { matches: *apart }], oncePer: band, firstQsos: 3, points: 20 }
  - { label: VO and VY areas, of: wpx, in: [VE], matches: *apart, unless: { sends: hq }, oncePer: band, firstQsos: 3, points: 20 }
  - { label: HQ stations, of: call, sends: hq, oncePer: band, points: 20 }
categories:
  Single operator: SINGLE-OP NON-ASSISTED|ASSISTED ALL HIGH|LOW 24-HOURS|12-HOURS
  QRP: SINGLE-OP NON-ASSISTED|ASSISTED ALL QRP
  Multi-operator or HQ: MULTI-OP ALL
limits:
  - { category: [12-HOURS], hours: 12, breakMinutes: 60 }
submit: { to: https://www.rsgbcc.org/cgi-bin/hfenter.pl }
sample: 'QSO: 14025 CW 2026-03-14 1001 G4XYZ 599 001 VE3ABC 599 012'
examples:
  - me: G4XYZ
    qsos:
      - { qso: 20m VK3AAA 599 001, points: 10 }
      - { qso: 20m VK3AAA 599 002, dupe: true }
      - { qso: 20m VK3BBB 599 003, points: 10 }
      - { qso: 20m VK3CCC 599 004, points: 10 }
      - { qso: 20m VK3DDD 599 005, points: 10 } # the fourth has no bonus
      - { qso: 40m VK3DDD 599 006, points: 10 }
      - { qso: 20m 9H1ABC 599 007, points: 5 }
      - { qso: 20m GM3ABC 599 008, points: 0 }
      - { qso: 20m GB5CC 599 009 HQ, points: 5 }
      - { qso: 20m DL1ABC 599 010, points: 0 }
    score: 180 # 60 points and 6 bonuses
  - me: VE1XYZ
    qsos:
      - { qso: 20m VA1ABC 599 001, points: 0 }
      - { qso: 20m VO1ABC 599 002, points: 5 }
      - { qso: 20m VE3ABC 599 003, points: 5 }
      - { qso: 20m GM3ABC 599 004, points: 10 }
    score: 80
  - me: VO1XYZ
    qsos:
      - { qso: 20m VO1ABC 599 001, points: 0 }
      - { qso: 20m VE1ABC 599 002, points: 5 }
    score: 25
